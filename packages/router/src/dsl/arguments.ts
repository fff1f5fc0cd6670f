import { describe } from "../support/describe.ts";
import { type Fields, isPlainObject } from "../support/objects.ts";
import { RoutingError } from "../support/routing-error.ts";

export type Callback = (...args: unknown[]) => unknown;

/** Reads the arguments of one mapper call from left to right, refusing what does not fit the method's usage. */
export class Arguments {
  readonly #usage: string;
  readonly #rest: unknown[];

  constructor(usage: string, args: readonly unknown[]) {
    this.#usage = usage;
    this.#rest = args.filter((arg) => arg !== undefined);
  }

  get remaining(): number {
    return this.#rest.length;
  }

  /** The next argument, if it passes the test. */
  optional<T>(test: (value: unknown) => value is T): T | undefined {
    return test(this.#rest[0]) ? (this.#rest.shift() as T) : undefined;
  }

  required<T>(test: (value: unknown) => value is T): T {
    return this.optional(test) ?? this.#refuse();
  }

  /** One value or an array of them. */
  list<T>(test: (value: unknown) => value is T): T[] {
    return [this.required((value): value is T | T[] => [value].flat().every(test))].flat() as T[];
  }

  options(): Fields {
    return this.optional(isPlainObject) ?? {};
  }

  /** The block that ends the call. */
  block(): Callback {
    const block = this.required(isFunction);
    this.end();
    return block;
  }

  /** @param suggest Gives the likely fix for an argument that is left over. */
  end(suggest?: (extra: unknown) => string): void {
    if (this.#rest.length > 0) this.#refuse(suggest?.(this.#rest[0]));
  }

  #refuse(fix = ""): never {
    const problem = this.#rest.length > 0 ? `did not expect ${describe(this.#rest[0])}` : "needs another argument";
    throw new RoutingError("invalid_argument", `${this.#usage} ${problem}.${fix}`);
  }
}

export const isString = (value: unknown): value is string => typeof value === "string";
export const isName = (value: unknown): value is string => isString(value) && value !== "";
export const isFunction = (value: unknown): value is Callback => typeof value === "function";
