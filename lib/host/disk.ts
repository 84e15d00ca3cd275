// The file system is imported on first use, so that the library also loads in a browser.
import { expectAtMost, InputError, quote } from "../model/errors.ts";
import { LIMITS } from "../model/limits.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file or folder",
  EISDIR: "it is a folder",
  EEXIST: "a file has that name",
  ENOTDIR: "part of its path is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EROFS: "the disk is read-only",
  ENOSPC: "the disk is full",
  ENAMETOOLONG: "the name is too long",
};

function explained(error: unknown, verb: string, path: string | URL): unknown {
  const cause = CAUSES[(error as { code?: string }).code ?? ""];
  return cause
    ? new InputError(`Cannot ${verb} ${JSON.stringify(String(path))}: ${cause}.`)
    : error;
}

function expectDisk(): void {
  if ("process" in globalThis) return;
  throw new InputError(
    "There is no file system here, as in a browser. Use parse on the file's content.",
  );
}

export function expectPath(path: unknown): void {
  if (typeof path === "string" || path instanceof URL) return;
  throw new InputError(`Expected a file's path, found ${quote(path)}.`);
}

/** Checks the size limit while reading, so that an endless pipe is refused too. */
export async function readBytes(path: string | URL): Promise<Uint8Array> {
  expectPath(path);
  expectDisk();
  const { createReadStream } = await import("node:fs");
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  try {
    for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) {
      chunks.push(chunk);
      expectAtMost(size += chunk.length, LIMITS.fileBytes, "bytes in the file");
    }
  } catch (error) {
    throw explained(error, "read", path);
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Refuses a path that has a file with anything in it, as someone may have filled that in. */
export async function expectVacant(path: string): Promise<void> {
  const { stat } = await import("node:fs/promises");
  const found = await stat(path).catch(() => null);
  if (!found?.isFile() || found.size === 0) return;
  throw new InputError(
    `${JSON.stringify(path)} exists already, and would be lost. Remove it, or choose another name.`,
  );
}

export async function makeFolder(path: string): Promise<void> {
  const { mkdir } = await import("node:fs/promises");
  await mkdir(path, { recursive: true }).catch((error) => {
    throw explained(error, "make the folder", path);
  });
}

export async function writeFile(path: string | URL, content: string | Uint8Array): Promise<void> {
  expectDisk();
  const disk = await import("node:fs/promises");
  try {
    await disk.writeFile(path, content);
  } catch (error) {
    throw explained(error, "write", path);
  }
}
