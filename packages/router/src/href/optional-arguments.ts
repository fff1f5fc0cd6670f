// Lets arguments beyond the required ones fill optional segments, as "de" does in `bookPath("de", 1)`.
import { goesBy, modelOf, unwrap } from "../record/record.ts";
import { rowAfterOptionalSegment } from "../record/row-or-options.ts";
import { escapeSegment } from "../support/escape.ts";
import { type Fields, isObject } from "../support/objects.ts";
import { dropFillableSegments, hasChosenDefault } from "./arguments.ts";
import { type Call, type OptionalArguments, type Segment, segmentAt } from "./template.ts";

/** A place in the path that an argument may fill. */
interface Slot {
  readonly index: number;
  readonly segment: Segment;
  /** Whether the path has had this segment before, with the same value. */
  readonly isRepeat: boolean;
}

/** Whether an argument could be meant for an optional segment. */
const fits = ({ constraint }: Segment, value: unknown): boolean =>
  !isObject(value) && constraint?.test(escapeSegment(String(value))) !== false;

/**
 * `order` holds the indexes of the segments that may take an argument, from left to right. Those in `earlierRepeats` have
 * the name of a later one, and take an argument only if there is one for every segment.
 */
export function optionalArguments(
  order: readonly number[],
  earlierRepeats: readonly number[] = [],
): (segments: readonly Segment[]) => OptionalArguments {
  return (segments) => {
    const slots = order.map(
      (index, at): Slot => ({ index, segment: segments[index] as Segment, isRepeat: order.indexOf(index) < at }),
    );
    const isExtra = ({ segment, isRepeat }: Slot): boolean => segment.optional || isRepeat;
    const required = slots.filter((slot) => !isExtra(slot));
    const lastRequired = required.at(-1);
    const trailingStart = order.lastIndexOf(lastRequired?.index ?? -1) + 1;
    const leading = slots.slice(0, trailingStart).filter(isExtra);
    const trailing = slots.slice(trailingStart).filter(isExtra);
    const optionalId = trailing.find(({ segment }) => segment.name === "id");
    const openIn = ({ values }: Call, some: readonly Slot[]): Slot[] =>
      some.filter(({ index, isRepeat }) => isRepeat || values[index] == null);

    return {
      competesWithRequired: trailing.length > 0 || slots.some(({ isRepeat }) => isRepeat),

      endsInRow(args) {
        const [slot] = leading;
        if (!slot || !lastRequired || args.length > required.length + leading.length) return false;
        if (!fits(slot.segment, args[slots.indexOf(slot)])) return false;
        return rowAfterOptionalSegment(args.at(-1) as Fields, lastRequired.segment.fields) !== undefined;
      },

      // In `:account_id/reports(/:id)`, a report is the id, and so is a lone value once the account is known.
      requiredCandidates(call, args) {
        const { route, values } = call;
        const last = args.at(-1);
        if (optionalId && isObject(last) && goesBy(modelOf(unwrap(last)), route.models ?? [])) {
          values[optionalId.index] = args.pop();
        }
        const isKnown = (index: number): boolean =>
          segmentAt(route, index).name !== "id" &&
          (hasChosenDefault(call, index) || (optionalId !== undefined && values[index] != null));
        // In `:account_id/(:locale)/posts`, a value that is no locale is the account, even if that has a default.
        // But any row may be meant for an optional `:id`, and so does not take the account's place.
        const fitting = openIn(call, trailing).filter((slot) =>
          args.some((value) => fits(slot.segment, value) || (slot === optionalId && isObject(value))),
        );
        const candidates = dropFillableSegments([...route.required.keys()], args.length - fitting.length, [isKnown]);
        if (earlierRepeats.length === 0) return candidates;
        const hasValue = (index: number): boolean => (values[index] ?? call.defaults[index]) != null;
        return dropFillableSegments(candidates, args.length, [hasValue, (index) => earlierRepeats.includes(index)]);
      },

      addOptional(call, taken, argumentCount) {
        const extras = openIn(call, [...leading, ...trailing]).slice(0, Math.max(0, argumentCount - taken.length));
        return slots
          .filter((slot) => extras.includes(slot) || (taken.includes(slot.index) && !slot.isRepeat))
          .map(({ index }) => index);
      },
    };
  };
}
