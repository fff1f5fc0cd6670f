import { model } from "@switchyard/polymorphic";
import { RoutingError } from "@switchyard/router";
import { describe, type Fields, isUrl } from "@switchyard/router/internal";
import { isMarkup, toContent } from "../html/markup.ts";
import type { Page } from "../page/page.ts";
import type { Word } from "../page/vocabulary.ts";
import type { Goal, Intent } from "./intent.ts";
import { NO_OPTIONS, readOwnOptions, takeBlock } from "./read-options.ts";
import { needsRecord, refuseRow, rowAsAttributes } from "./rows.ts";

/** The arguments before the options: where to go, and what was written as a label. */
interface Head {
  readonly goal: Goal;
  readonly label?: unknown;
}

/** Tells a lone URL from a lone label, such as "Yes/No" or "Note: this". */
const LONE_URL = /^(?:\.{0,2}\/|[a-z][a-z\d+.-]*:\/\/|(?:[#?]|[a-z][a-z\d+.-]*:(?=.))\S*$)/i;

const FORMS = "It takes (label?, action, record), (label?, word), (label?, url) or (record), and then the options.";

/** Reads the arguments of `link` or `button`. It uses the array up. */
export function readLink(page: Page, args: unknown[]): Intent {
  const block = takeBlock(args);
  refuseMissing(page, args);
  const html = takeObject(page, args);
  const urlOptions = html && takeObject(page, args);
  const { goal, label } = readHead(page, args);
  const labelWord = page.vocabulary.word(label);
  if (html && mayLackRecord(page, goal, args)) {
    refuseRow(html, rowAsAttributes(page), "attributes", 'For an element\'s id, use a name such as "post_1".');
  }
  return {
    goal,
    label: label === undefined || labelWord ? undefined : toContent(label),
    labelWord,
    urlOptions,
    options: html ? readOwnOptions(html, html) : NO_OPTIONS,
    block,
  };
}

/** A lookup that found nothing must not turn `link("delete", post)` into a link for the view's own record. */
function refuseMissing(page: Page, args: unknown[]): void {
  while (endsInUndefinedOptions(page, args)) args.pop();
  for (let index = 0; index < args.length; index++) {
    if (args[index] != null) continue;
    const message = `Argument ${index + 1} of the link is ${args[index]}. Check that the record or the URL was found.`;
    throw new RoutingError("invalid_argument", message, { argument: index + 1 });
  }
}

/** Options may be left undefined. After a word or a lone label, though, it is the record or the URL that is missing. */
function endsInUndefinedOptions({ vocabulary }: Page, args: readonly unknown[]): boolean {
  if (args.length < 2 || args[args.length - 1] !== undefined) return false;
  const before = args[args.length - 2];
  return typeof before !== "string" || (args.length > 2 && !vocabulary.word(before));
}

/** Whether the object after these arguments could be meant as the record. Once a call has its target, it cannot. */
function mayLackRecord(page: Page, goal: Goal, args: readonly unknown[]): boolean {
  const isLoneLabel = goal.kind === "url" && args.length === 1 && goal.url !== `${args[0]}`;
  return isLoneLabel || (goal.kind === "word" && needsRecord(page, goal.word));
}

function takeObject({ locator }: Page, args: unknown[]): Fields | undefined {
  return args.length > 1 && locator.reader.isOptions(args[args.length - 1]) ? (args.pop() as Fields) : undefined;
}

function readHead(page: Page, args: readonly unknown[]): Head {
  const [first, second, third] = args;
  if (args.length === 1) return readLone(page, first);
  if (args.length === 2 && isText(first)) return readPair(page, first, second);
  if (args.length === 3 && isText(first) && typeof second === "string") {
    const name = page.vocabulary.word(third)?.name;
    if (name || !isUrl(third)) return { goal: onRecord(page, second, name ? model(name) : third), label: first };
  }
  const message = `A link cannot be made from (${args.map(describe).join(", ")}). ${FORMS}`;
  throw new RoutingError("invalid_argument", message);
}

function readLone({ vocabulary }: Page, value: unknown): Head {
  const word = vocabulary.word(value);
  if (word) return { goal: { kind: "word", word, getOnly: false } };
  if (value instanceof URL || (typeof value === "string" && LONE_URL.test(value))) return { goal: toUrl(value) };
  if (isText(value)) return { goal: toUrl("#"), label: value };
  return { goal: { kind: "record", target: value, word: undefined } };
}

function readPair(page: Page, first: unknown, second: unknown): Head {
  if (!isUrl(second)) {
    if (typeof first === "string") return { goal: onRecord(page, first, second) };
    return { goal: { kind: "record", target: second, word: undefined }, label: first };
  }
  const { vocabulary, setup } = page;
  const leading = vocabulary.word(first);
  const word = vocabulary.word(second);
  if (!word) return leading ? { goal: toUrl(second, leading) } : { goal: toUrl(second), label: first };
  if (leading && !setup.mappings.has(word.name) && vocabulary.isActionOnModel(leading, word)) {
    return { goal: { kind: "record", target: model(word.name), word: leading } };
  }
  return { goal: { kind: "word", word, getOnly: true }, label: first };
}

const onRecord = (page: Page, action: string, target: unknown): Goal => ({
  kind: "record",
  target,
  word: readAction(page, action),
});

/** Reads a string that can only be an action. */
export function readAction({ vocabulary }: Page, action: unknown): Word {
  const word = vocabulary.word(action);
  if (word) return word;
  const message = `Expected an action such as "edit", not ${describe(action)}. For a label, use linkTo(label, record).`;
  throw new RoutingError("unknown_action", message, { action });
}

const toUrl = (url: string | URL, word?: Word): Goal => ({ kind: "url", url: `${url}`, word });
const isText = (value: unknown): boolean => typeof value === "string" || isMarkup(value);
