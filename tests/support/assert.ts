// The few functions of @std/assert that the project uses, with its signatures, over node:assert.
// deno.json maps the name here; `deno add jsr:@std/assert` swaps the real package in.
import node from "node:assert/strict";

// deno-lint-ignore no-explicit-any
type ErrorClass<E> = abstract new (...args: any[]) => E;

export function assert(expr: unknown, msg = "Expected a truthy value."): asserts expr {
  node.ok(expr, msg);
}

export function assertEquals<T>(actual: T, expected: T, msg?: string): void {
  node.deepEqual(actual, expected, msg);
}

export function assertStringIncludes(actual: string, expected: string, msg?: string): void {
  node.ok(actual.includes(expected), msg ?? `Expected to find "${expected}" in:\n${actual}`);
}

function expectError<E extends Error>(
  error: unknown,
  errorClass: ErrorClass<E>,
  msgIncludes = "",
): E {
  node.ok(error instanceof errorClass, `Expected ${errorClass.name}, found ${error}`);
  assertStringIncludes(error.message, msgIncludes);
  return error;
}

export function assertThrows<E extends Error>(
  fn: () => unknown,
  errorClass: ErrorClass<E>,
  msgIncludes?: string,
): E {
  try {
    fn();
  } catch (error) {
    return expectError(error, errorClass, msgIncludes);
  }
  node.fail("Expected the function to throw.");
}

export async function assertRejects<E extends Error>(
  fn: () => PromiseLike<unknown>,
  errorClass: ErrorClass<E>,
  msgIncludes?: string,
): Promise<E> {
  const error = await fn().then(
    () => node.fail("Expected the function to reject."),
    (error) => error,
  );
  return expectError(error, errorClass, msgIncludes);
}
