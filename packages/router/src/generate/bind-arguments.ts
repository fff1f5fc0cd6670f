import { RoutingError } from "../errors/routing-error.ts";
import { type Fields, isObject, isPlainObject, own } from "../objects.ts";
import { fieldValue, recordValue } from "../url/to-param.ts";
import type { Fallbacks, Template, TemplateSegment } from "./template.ts";

type Places = readonly TemplateSegment[];

const heldBy =
  (object: Fields) =>
  ({ name }: TemplateSegment): boolean =>
    own(object, name) != null;

/** Skips places that pass a test, from the left, for as long as there are more places than values. */
function skip(places: Places, values: readonly unknown[], test: (segment: TemplateSegment) => unknown): Places {
  let lacking = places.length - values.length;
  return places.filter((segment) => !(lacking > 0 && test(segment) && lacking--));
}

export const requiredSegments = ({ segments }: Template): Places => segments.filter(({ optional }) => !optional);

/** Turns a helper's arguments into the hash form: segments first, options after. */
export function bindArguments(template: Template, args: readonly unknown[], fallbacks: Fallbacks): Fields {
  const places = requiredSegments(template);
  const values = [...args];
  while (values.length > places.length && values.at(-1) == null) values.pop();

  const last = values.at(-1);
  const lastPlaces = skip(places, values, heldBy(fallbacks.defaults)).slice(values.length - 1);
  const isOptions = isPlainObject(last) && lastPlaces.every(({ fields }) => recordValue(last, fields) === undefined);
  return isOptions
    ? bindValues(template, values.slice(0, -1), last, fallbacks)
    : bindValues(template, values, {}, fallbacks);
}

/** Gives each value its segment, and adds the options. */
export function bindValues(
  template: Template,
  values: readonly unknown[],
  options: Fields,
  { defaults, recall }: Fallbacks,
): Fields {
  const { name, pattern, segments } = template;
  const bound = new Map<string, unknown>();
  let places = skip(skip(requiredSegments(template), values, heldBy(options)), values, heldBy(defaults));
  places = skip(places, values, (segment) => {
    const linked = values.map((value) => fieldValue(Object(value), segment.links)).findLast((found) => found != null);
    return linked != null && segment !== places.at(-1) && bound.set(segment.name, linked);
  });
  if (recall) places = skip(places, values, (segment) => heldBy(recall())(segment));

  let spare = values.length - places.length;
  const open = segments.filter((segment) =>
    segment.optional ? segment.name !== "format" && !heldBy(options)(segment) && spare-- > 0 : places.includes(segment),
  );
  const filledByName = bound.size > 0;
  for (const [index, value] of values.entries()) {
    const segment = open[index];
    if (!segment || (segment.optional && isObject(value))) {
      const message = `The route "${name}" (${pattern}) has no place for argument ${index + 1}. Options go in a last object.`;
      throw new RoutingError("spare_argument", message, { route: name, pattern });
    }
    // An object that has given other segments by name gives this one by name too, and no field twice.
    const fields = [...segment.links, ...segment.fields].filter((field) => !bound.has(field));
    bound.set(segment.name, (filledByName && isObject(value) ? recordValue(value, fields) : value) ?? null);
  }
  return { ...options, ...Object.fromEntries(bound) };
}
