import { type Fields, own } from "../objects.ts";
import type { UrlOptions } from "../url/url-options.ts";
import type { Fallbacks, Template } from "./template.ts";
import { segmentText, writeTemplate } from "./write-template.ts";

/** As `writeTemplate`, but it first takes from the current request what the caller left out. */
export function fillTemplate(
  template: Template,
  given: Fields,
  { defaults, recall }: Fallbacks,
  writeOrigin?: (options: UrlOptions) => string,
): string {
  const fallback = recall ? { ...defaults, ...recallSegments(template, given, defaults, recall) } : defaults;
  return writeTemplate(template, given, fallback, writeOrigin);
}

function recallSegments(template: Template, given: Fields, defaults: Fields, recall: () => Fields): Fields {
  const recalled = new Map<string, unknown>();
  // From the right, as an optional segment matters only if something after it does.
  let needed = false;
  for (const segment of template.segments.toReversed()) {
    const { name, optional, sticky } = segment;
    if (Object.hasOwn(given, name) || Object.hasOwn(defaults, name)) {
      needed ||= segmentText(template, segment, own(own(given, name) === undefined ? defaults : given, name)) !== "";
    } else if (needed || sticky || !optional) {
      recalled.set(name, own(recall(), name));
      needed ||= sticky === true && segmentText(template, segment, recalled.get(name)) !== "";
    }
  }
  return Object.fromEntries(recalled);
}
