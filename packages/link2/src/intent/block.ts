import type { Block } from "./intent.ts";

/** Removes the function in a call's last place, and returns it. A model's class is a function too, and stays. */
export function takeBlock(args: unknown[]): Block | undefined {
  const last = args[args.length - 1];
  return typeof last === "function" && !isModelClass(last) ? (args.pop() as Block) : undefined;
}

function isModelClass(maker: { readonly name: string; readonly modelName?: unknown }): boolean {
  if (typeof maker.modelName === "string") return true;
  const prototype = Object.getOwnPropertyDescriptor(maker, "prototype");
  // `class` makes the prototype read-only. A constructor written as a function shows only by its capital.
  return prototype !== undefined && (!prototype.writable || /^\p{Lu}/u.test(maker.name));
}
