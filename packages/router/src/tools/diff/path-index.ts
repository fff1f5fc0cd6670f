// Narrows a table down to the routes that may share a path, so that no route is tried against all the others.
//
// It is a tree of what stands between slashes, up to any dot: `/posts/new.:format` is filed under `posts` and `new`.
import { mayReach } from "../../recognize/segment-rule.ts";
import { cached, own } from "../../support/objects.ts";
import { spansSlashes } from "../../table/tokens.ts";
import { splitAtSlashes, type Variant, variantsOf } from "../../table/variants.ts";
import { type ComparedRoute, regExpOf, wordsOf } from "./read-routes.ts";

/** The words that a part of a path may be; or any one part; or all the rest of the path. */
type Step = readonly string[] | "any" | "rest";

interface Branch {
  readonly byWord: Map<string, Branch>;
  any?: Branch;
  /** The places of the routes whose path ends here, and of those that may go on with anything. */
  readonly ending: number[];
  readonly open: number[];
}

const MAX_VARIANTS = 64;

const newBranch = (): Branch => ({ byWord: new Map(), ending: [], open: [] });

export class PathIndex {
  readonly #routes: readonly ComparedRoute[];
  readonly #root = newBranch();

  constructor(routes: readonly ComparedRoute[]) {
    this.#routes = routes;
    for (const [place, route] of routes.entries()) {
      for (const steps of stepsOf(route)) add(this.#root, steps, place);
    }
  }

  /** The routes that may take some path of a route's, in their order. */
  near(route: ComparedRoute): ComparedRoute[] {
    return this.#find(stepsOf(route));
  }

  /** The routes that may take a path, in their order. */
  at(path: string): ComparedRoute[] {
    const parts = path.split("/").filter(Boolean);
    return this.#find([parts.map((part) => [beforeDot(part)])]);
  }

  #find(paths: readonly (readonly Step[])[]): ComparedRoute[] {
    const places = new Set<number>();
    for (const steps of paths) collect(this.#root, steps, places);
    return [...places].sort((a, b) => a - b).map((place) => this.#routes[place] as ComparedRoute);
  }
}

function add(branch: Branch, [step, ...rest]: readonly Step[], place: number): void {
  if (step === undefined) branch.ending.push(place);
  else if (step === "rest") branch.open.push(place);
  else if (step === "any") {
    branch.any ??= newBranch();
    add(branch.any, rest, place);
  } else for (const word of step) add(cached(branch.byWord, word, newBranch), rest, place);
}

function collect(branch: Branch | undefined, steps: readonly Step[], places: Set<number>): void {
  if (!branch) return;
  const [step] = steps;
  for (const place of branch.open) places.add(place);
  if (step === undefined || step === "rest") for (const place of branch.ending) places.add(place);
  if (step === undefined) return;
  const next = typeof step === "string" ? branch.byWord.values() : step.map((word) => branch.byWord.get(word));
  for (const child of [branch.any, ...next]) collect(child, step === "rest" ? steps : steps.slice(1), places);
}

function stepsOf(route: ComparedRoute): Step[][] {
  const paths = variantsOf(route.tokens, MAX_VARIANTS)?.map(splitAtSlashes);
  const end: Step[] = route.anchored ? [] : ["rest"];
  return paths?.map((parts) => [...parts.map((part) => stepOf(route, part)), ...end]) ?? [["rest"]];
}

function stepOf({ constraints }: ComparedRoute, part: Variant): Step {
  const mayHoldSlash = part.some((token) => {
    if (token.type === "text") return false;
    const regExp = regExpOf(own(constraints, token.name));
    return regExp ? mayReach(regExp, "/") : spansSlashes(token);
  });
  if (mayHoldSlash) return "rest";
  let words = [""];
  for (const token of part) {
    const texts = token.type === "text" ? [token.value] : wordsOf(own(constraints, token.name));
    if (!texts || words.length * texts.length > MAX_VARIANTS) return "any";
    words = words.flatMap((start) => texts.map((text) => start + text));
    if (words[0]?.includes(".")) break;
  }
  return words.map(beforeDot);
}

const beforeDot = (text: string): string => text.replace(/\..*/s, "");
