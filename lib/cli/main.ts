import process from "node:process";
import { printable } from "../display/safe_text.ts";
import { InputError } from "../model/errors.ts";
import { run } from "./run.ts";

try {
  await run(process.argv.slice(2), console.log);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  console.error(`wef: ${printable(error.message)}`);
  process.exitCode = 2;
}
