import { awaitUser } from "../host/stop_button.ts";
import { METHOD_NAMES } from "../methods/methods.ts";
import { type AnyMethod, nameOf, readOwnMethodName } from "../methods/own_method.ts";
import { type AllocationOrResult, readAllocation } from "../model/allocation.ts";
import { expectList, InputError, oneOf, quote } from "../model/errors.ts";
import { counted } from "../model/lists.ts";
import { type Instance, instanceOf } from "./instance.ts";

/** A method of your own, usable in place of a method's name. The library finds its subsidies. */
export interface OwnMethod {
  /** The method's name in results and charts. */
  name: string;
  /** Gives every item to one agent. */
  allocate(instance: Instance): AllocationOrResult | Promise<AllocationOrResult>;
}

/** An instance with more values than this is not spelled out in a message. */
const MOST_QUOTED_VALUES = 100;

function describe(instance: Instance): string {
  const { agents, items, weights, values } = instance;
  const size = `${counted(agents.length, "agent")} and ${counted(items.length, "item")}`;
  if (agents.length * items.length > MOST_QUOTED_VALUES) return size;
  const spelled = (_: string, value: unknown): unknown =>
    typeof value === "function" ? "a function" : value;
  return `${size}: ${JSON.stringify({ agents, items, weights, values }, spelled)}`;
}

/** Builds an error that includes the instance, since in a sweep the user has not seen it. */
function failure(name: string, what: string, cause: unknown, instance: Instance): InputError {
  const reason = (cause instanceof Error ? cause.message : String(cause)).replace(
    /(?<![.?!])$/,
    ".",
  );
  const message = `The method ${
    quote(name)
  } ${what}: ${reason} The instance, also in this error's "instance", has ${describe(instance)}.`;
  return Object.defineProperty(new InputError(message, { cause }), "instance", { value: instance });
}

export function readMethod(given: unknown): AnyMethod {
  if (typeof given === "function") {
    throw new InputError(`Give your method a name: { name: "mine", allocate: yourFunction }.`);
  }
  if (typeof given !== "object" || given === null) return oneOf("method", given, METHOD_NAMES);
  const own = given as OwnMethod;
  const name = readOwnMethodName(own.name);
  if (typeof own.allocate !== "function") {
    throw new InputError(
      `The method ${quote(name)} needs a function as "allocate", found ${quote(own.allocate)}.`,
    );
  }
  return {
    name,
    async allocate(problem) {
      const instance = instanceOf(problem);
      let allocation: unknown;
      try {
        allocation = await awaitUser(own.allocate(instance));
      } catch (error) {
        throw failure(name, "threw an error", error, instance);
      }
      try {
        if (allocation === undefined) {
          throw new InputError("It returned undefined. Is a return missing?");
        }
        return readAllocation(problem, allocation);
      } catch (error) {
        throw failure(name, "did not return a complete allocation", error, instance);
      }
    },
  };
}

export function readMethods(given: unknown): AnyMethod[] {
  const methods = [...new Set(expectList(given, `"methods"`))].map(readMethod);
  const twice = methods.map(nameOf).find((name, k, names) => names.indexOf(name) < k);
  if (twice === undefined) return methods;
  throw new InputError(`Two of the methods are called ${quote(twice)}. Rename one.`);
}
