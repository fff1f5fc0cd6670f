// How a spec's parts are spelled. Both the route file and the oracle read these, and neither asks the router.
import { type Block, PLURALS, type Resources, type Settings } from "./spec.ts";

export const camel = (name: string): string => name.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

export const pluralOf = (model: string): string => PLURALS[model] ?? `${model}s`;

export const domainOf = ({ tldLength }: Settings): string => (tldLength === 2 ? "example.co.uk" : "example.com");

export const germanFor = (word: string): string => `${word}-ü`;

/** The resource's `param` option. */
export const paramOf = ({ key }: Pick<Resources, "key">): string => (key === "slug" || key === "number" ? key : "id");

/** The name of a parent's segment, such as `post_id`. */
export function parentParam(model: string, param: string, { paramCase }: Settings): string {
  return paramCase === "camel" ? camel(`${model}_${param}`) : `${model}_${param}`;
}

export function resourcePath({ path, model, name }: Resources): string {
  return { plural: pluralOf(model), renamed: name, "with a segment": `${name}/:${name}` }[path];
}

export function scopePath({ path, name }: Block & { kind: "scope" }, settings: Settings): string {
  const segment = `:${parentParam(name, "id", settings)}`;
  return { word: name, "word and segment": `${name}/${segment}`, segment }[path];
}
