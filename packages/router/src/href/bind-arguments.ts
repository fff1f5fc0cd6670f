import { foreignValue, isSubject, parentValue } from "../records/record-values.ts";
import { ID_FIELDS, recordValue } from "../records/to-param.ts";
import { type Fields, isObject, mayBeOptions, own } from "../support/objects.ts";
import type { CompiledRoute, Slot } from "./compile-route.ts";
import { refuseRoute } from "./template.ts";
import { type BoundRoute, bindOptions, type RequestContext, type Writer } from "./writer.ts";

/** Reads a helper's arguments: segments first, options after. */
export function bindArguments(writer: Writer, args: readonly unknown[], request?: RequestContext): BoundRoute {
  const { required, arity } = writer.route;
  let count = args.length;
  while (count > required.length && args[count - 1] == null) count--;
  const options = count > 0 && endsInOptions(writer, args, count) ? (args[--count] as Fields) : undefined;

  const bound = bindOptions(writer, options);
  if (count === arity) {
    for (let index = 0; index < count; index++) bound.values[index] = args[index] ?? null;
  } else {
    bindUnevenly(bound, args.slice(0, count), request);
  }
  return bound;
}

/** A row and options are both plain objects. The last argument is a row if it holds a segment that is still open. */
function endsInOptions({ route, defaults }: Writer, args: readonly unknown[], count: number): boolean {
  const last = args[count - 1];
  if (typeof last !== "object" || last === null) return false;
  const { required, leading } = route;
  if (count === required.length) return !holds(last, (required[count - 1] as Slot).fields) && mayBeOptions(last);
  if (!mayBeOptions(last)) return false;
  if (count < required.length) {
    const open = skip(required, count, ({ index }) => defaults[index] != null);
    return !open.slice(count - 1).some(({ fields }) => holds(last, fields));
  }
  return count > required.length + leading.length || !endsInRow(route, args, last);
}

/** Whether a call is like `bookPath("de", row)`: a value that fits an optional segment, and then the last one's row. */
function endsInRow({ leading, required }: CompiledRoute, args: readonly unknown[], last: Fields): boolean {
  const { position, constraint } = leading[0] as Slot;
  if (isObject(args[position]) || constraint?.test(`${args[position]}`) === false) return false;
  // Beside a slug, an `id` may as well be a query.
  const { fields } = required[required.length - 1] as Slot;
  return fields.some((field) => last[field] != null && (fields[0] === "id" || !ID_FIELDS.includes(field)));
}

function holds(object: object, fields: readonly string[]): boolean {
  for (let index = 0; index < fields.length; index++) if ((fields[index] as string) in object) return true;
  return false;
}

/** Chooses which segments take the arguments, where there is not simply one for each. */
function bindUnevenly({ writer, values }: BoundRoute, given: unknown[], request: RequestContext | undefined): void {
  const { route, defaults } = writer;
  const isNamed = ({ index }: Slot): boolean => values[index] != null;
  const hasDefault = ({ index }: Slot): boolean => defaults[index] != null;
  const records = given.filter(isObject);

  // In `:account_id/reports(/:id)`, a report is the id, and so is a lone value once a view has chosen the account.
  const last = given.at(-1);
  const optionalId = route.trailing.find(({ name }) => name === "id");
  if (optionalId && isObject(last) && isSubject(route, last)) values[optionalId.index] = given.pop();
  const trailing = route.trailing.filter((slot) => !isNamed(slot));
  const isChosen = (slot: Slot): boolean => isNamed(slot) || (hasDefault(slot) && slot.defaultText === undefined);
  let open = skip(route.required, given.length - trailing.length, isChosen);
  open = skip(skip(open, given.length, isNamed), given.length, hasDefault);

  // In `postCommentPath(comment)`, the parents come from the record's foreign keys.
  const ownSlot = given.length > 0 ? open.at(-1) : undefined;
  const taken: string[] = [];
  open = skip(open, given.length, (slot) => {
    const value = slot === ownSlot ? undefined : parentValue(records, slot.foreignKeys);
    if (value === undefined) return false;
    values[slot.index] = value;
    taken.push(slot.name);
    return true;
  });
  open = skip(open, given.length, ({ name }) => request !== undefined && own(request.params(), name) != null);

  const spare = [...route.leading.filter((slot) => !isNamed(slot)), ...trailing];
  const slots = [...open, ...spare.slice(0, Math.max(0, given.length - open.length))];
  if (slots.length > open.length) slots.sort((a, b) => a.position - b.position);
  given.forEach((value, index) => {
    const slot = slots[index];
    if (!slot || (slot.optional && isObject(value))) {
      refuseRoute(route.template, "spare_argument", `cannot take argument ${index + 1}. Options go in an object`);
    }
    values[slot.index] = (taken.length > 0 && isObject(value) ? valueByName(value, slot, taken) : value) ?? null;
  });
}

/** A record that has given other segments by name gives its own by name too, and no field twice. */
function valueByName(record: Fields, { fields, foreignKeys }: Slot, taken: readonly string[]): unknown {
  const isFree = (field: string): boolean => !taken.includes(field);
  const keys = typeof record.toParam === "function" ? [] : foreignKeys.filter(([field]) => isFree(field));
  return foreignValue(record, keys) ?? recordValue(record, fields.filter(isFree));
}

/** Drops slots that pass a test, from the left, for as long as there are more than `wanted`. */
function skip(slots: readonly Slot[], wanted: number, canSkip: (slot: Slot) => boolean): readonly Slot[] {
  let surplus = slots.length - wanted;
  if (surplus <= 0) return slots;
  const kept: Slot[] = [];
  for (const slot of slots) {
    if (surplus > 0 && canSkip(slot)) surplus--;
    else kept.push(slot);
  }
  return kept;
}
