// A result is plain data with a `kind`. It also carries its basis: the input it was computed from.
import type { Problem } from "../model/problem.ts";

const BASIS = Symbol("basis");

/** Hides its content, so that results are compared and logged by their data alone. */
class Basis {
  readonly #content: unknown;

  constructor(content: unknown) {
    this.#content = content;
  }

  static open(basis: Basis | undefined): unknown {
    return basis && basis.#content;
  }
}

/** The key is a symbol, so a spread copy keeps the basis and JSON leaves it out. */
export function withBasis<T extends object>(result: T, basis: unknown): T {
  return Object.assign(result, { [BASIS]: new Basis(basis) });
}

/** Adds a non-enumerable kind and basis, for lists and for records whose keys are all data. */
export function withUnlistedKind<T extends object, K extends string>(
  result: T,
  kind: K,
  basis?: unknown,
): T & { readonly kind: K } {
  return Object.defineProperties(result, {
    kind: { value: kind },
    [BASIS]: { value: new Basis(basis) },
  }) as T & { kind: K };
}

/** Returns the basis of a result or of a spread copy of one, and otherwise undefined. */
export function basisOf<B>(result: unknown): B | undefined {
  return Basis.open(Object(result)[BASIS]) as B | undefined;
}

export function isResult(given: unknown): given is { kind: string } {
  return BASIS in Object(given) && typeof Object(given).kind === "string";
}

/** The problem that a result, or a spread copy of one, is about. Some kinds have none. */
export function problemIn(result: unknown): Problem | undefined {
  type About = { problem?: Problem };
  const basis = basisOf<About & { views?: About; estate?: About }>(result);
  return (basis?.views ?? basis?.estate ?? basis)?.problem;
}
