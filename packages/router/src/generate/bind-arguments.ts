import { type Fields, isObject, mayBeOptions, own } from "../objects.ts";
import { fieldValue, recordValue } from "../url/to-param.ts";
import { type Fallbacks, refuseRoute, type Template, type TemplateSegment } from "./template.ts";

type Places = readonly TemplateSegment[];

/** Skips places that pass a test, from the left, for as long as there are more places than values. */
function skip(places: Places, values: readonly unknown[], test: (segment: TemplateSegment) => unknown): Places {
  let lacking = places.length - values.length;
  return places.filter((segment) => !(lacking > 0 && test(segment) && lacking--));
}

function skipHeld(places: Places, values: readonly unknown[], holder: Fields): Places {
  return skip(places, values, (segment) => own(holder, segment.name) != null);
}

export function requiredSegments(template: Template): Places {
  return template.segments.filter((segment) => !segment.optional);
}

/** Turns a helper's arguments into the hash form: segments first, options after. */
export function bindArguments(template: Template, args: readonly unknown[], fallbacks: Fallbacks): Fields {
  const last = args.at(-1);
  if (last == null && args.length > requiredSegments(template).length) {
    return bindArguments(template, args.slice(0, -1), fallbacks);
  }
  const isOptions =
    mayBeOptions(last) &&
    skipHeld(requiredSegments(template), args, fallbacks.defaults)
      .slice(args.length - 1)
      .every((segment) => recordValue(last, segment.fields) === undefined);
  return bindValues(template, isOptions ? args.slice(0, -1) : args, isOptions ? last : {}, fallbacks);
}

/** Gives each value its segment, and adds the options. */
export function bindValues(
  template: Template,
  values: readonly unknown[],
  options: Fields,
  fallbacks: Fallbacks,
): Fields {
  let bound: Fields = {};
  const places = skipHeld(skipHeld(requiredSegments(template), values, options), values, fallbacks.defaults);
  const unlinked = skip(places, values, (segment) => {
    const linked = values.map((value) => fieldValue(Object(value), segment.links)).findLast((value) => value != null);
    if (linked == null || segment === places.at(-1)) return false;
    bound = { ...bound, [segment.name]: linked };
    return true;
  });
  const left = skipHeld(unlinked, values, fallbacks.recall?.() ?? {});

  let spare = values.length - left.length;
  const open = template.segments.filter((segment) =>
    segment.optional
      ? segment.name !== "format" && own(options, segment.name) == null && spare-- > 0
      : left.includes(segment),
  );
  values.forEach((value, index) => {
    const segment = open[index];
    if (!segment || (segment.optional && isObject(value))) {
      refuseRoute(template, "spare_argument", `cannot take argument ${index + 1}. Options go in an object`);
    }
    // An object that has given other segments by name gives this one by name too, and no field twice.
    const held =
      places.length > unlinked.length && isObject(value)
        ? recordValue(
            value,
            [...segment.links, ...segment.fields].filter((field) => !Object.hasOwn(bound, field)),
          )
        : value;
    bound = { ...bound, [segment.name]: held ?? null };
  });
  return { ...options, ...bound };
}
