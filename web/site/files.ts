import { join } from "node:path";
import { ROOT } from "../../tools/command.ts";

/** A site's contents, by their paths in it. */
export type Files = Map<string, string | Uint8Array>;

/** An error that the user can fix, so it is shown without a stack trace. */
export class SiteError extends Error {}

/** The folders that hold the project's own files. */
export const SOURCE_FOLDERS = ["bench", "docs", "lib", "notebooks", "tests", "tools", "web"];

/** `path` is relative to the project's top folder. */
export function projectFile(path: string): Uint8Array {
  return Deno.readFileSync(join(ROOT, path));
}

export function projectText(path: string): string {
  return new TextDecoder().decode(projectFile(path)).replaceAll("\r\n", "\n");
}

export function bytesOf(content: string | Uint8Array): Uint8Array {
  return typeof content === "string" ? new TextEncoder().encode(content) : content;
}
