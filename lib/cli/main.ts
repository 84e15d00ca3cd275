import process from "node:process";
import { printable } from "../display/safe_text.ts";
import { InputError } from "../model/errors.ts";
import { run } from "./run.ts";

try {
  await run(process.argv.slice(2), console.log);
} catch (error) {
  if (!(error instanceof InputError)) throw error;
  // Several doubts have a line each. The users' own text in them is quoted, so it has no line breaks.
  const lines = "doubts" in error ? error.message.split("\n") : [error.message];
  console.error(`wef: ${lines.map(printable).join("\n")}`);
  process.exitCode = 2;
}
