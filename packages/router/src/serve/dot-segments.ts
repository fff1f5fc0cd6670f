import { describe } from "../errors/describe.ts";
import { Refusal } from "./refusal.ts";

/** Whether the path, up to any query, has a `.` or `..` segment, escaped or not. */
export const hasDotSegment = (path: string): boolean => /^(?:[^?]*\/)?(?:\.|%2e){1,2}(?:[/?#]|$)/i.test(path);

/** Passes a path that means the same to every reader. Node 20's `URL` leaves some dots unresolved, as in `/.a/../b`. */
export function refuseDotSegments(path: string): string {
  if (!hasDotSegment(path)) return path;
  throw new Refusal("invalid_value", `The path ${describe(path)} has a "." or ".." segment, which no path may have.`);
}
