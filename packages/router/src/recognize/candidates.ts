import { cached } from "../support/objects.ts";
import type { Params, Route } from "../table/route.ts";
import { DOT, SLASH } from "./normalize-path.ts";
import { type PathShape, type PlainParam, shapesOf } from "./path-shapes.ts";
import type { RouteMatcher } from "./route-matcher.ts";
import type { Search } from "./search.ts";
import { meetsRule, type SegmentRule } from "./segment-rule.ts";

/** One shape of one route. */
export interface Candidate {
  readonly matcher: RouteMatcher;
  readonly shape: PathShape;
  /** Whether `readParams` can read its params. If not, its route is matched by backtracking. */
  readonly isDirect: boolean;
  /** Its route's index among the routes of the verb. */
  readonly order: number;
  /** The offset of its row in `Candidates`. A route's later shapes have higher ids. */
  readonly id: number;
}

// The columns of an candidate's row.
/** The route, if reading its params is all that is left to do. */
const DECIDED_ROUTE = 0;
const FIRST_READER = 1;
const CONTROLLER = 2;
/** The action, or all the route's defaults where they are not just a controller and an action. */
const ACTION_OR_DEFAULTS = 3;

/**
 * Makes candidates, and reads the params of a path that fits one.
 *
 * All that a match needs is kept in one flat array, with a row for each candidate. Separate objects would be scattered over
 * the heap, and the cache miss for one would take a tenth of a match's time, or a third in a large table.
 */
export class Candidates {
  readonly #rows: unknown[] = [];
  readonly #readerMaker = new ReaderMaker();
  readonly #matcherOf: (route: Route) => RouteMatcher;

  constructor(matcherOf: (route: Route) => RouteMatcher) {
    this.#matcherOf = matcherOf;
  }

  add(route: Route, order: number): Candidate[] {
    const matcher = this.#matcherOf(route);
    const { defaults, testsRequest } = matcher;
    const { controller, action } = defaults;
    const usual = controller !== undefined && action !== undefined && Object.keys(defaults).length === 2;
    return shapesOf(route).map((shape) => {
      const id = this.#rows.length;
      const isDirect = !shape.isPrefix && !Object.hasOwn(defaults, "__proto__");
      this.#rows.push(
        isDirect && !testsRequest ? route : undefined,
        isDirect ? this.#readerMaker.readersOf(shape) : undefined,
        usual ? controller : undefined,
        usual ? action : defaults,
      );
      return { matcher, shape, isDirect, order, id };
    });
  }

  /** An candidate's route, if it asks nothing of a request but what `readParams` checks. */
  decidedRoute(id: number): Route | undefined {
    return this.#rows[id + DECIDED_ROUTE] as Route | undefined;
  }

  /**
   * The params of a path that fits a direct candidate. It gives `undefined` if one breaks its constraint. With no `search`,
   * the path has not been normalized yet, and so it also gives `undefined` if one has an unusual character.
   *
   * This runs on every hit. V8 gives `{}` room for four properties, where a literal or a copy would have to grow. An
   * assignment to a fixed name is several times faster than one to a computed name, so the commonest, `id`, has its own.
   */
  readParams(id: number, path: string, search: Search | undefined): Params | undefined {
    const rows = this.#rows;
    const first = rows[id + FIRST_READER] as ParamReader | undefined;
    const controller = rows[id + CONTROLLER] as Params[string];
    const params: Params = {};
    if (controller === undefined) {
      Object.assign(params, rows[id + ACTION_OR_DEFAULTS]);
    } else {
      params.controller = controller;
      params.action = rows[id + ACTION_OR_DEFAULTS] as Params[string];
    }

    let at = 0;
    for (let reader = first; reader !== undefined; reader = reader.next) {
      const { name, expected } = reader;
      const start = at + reader.gap;
      const limit = reader.endsAtFormat ? path.lastIndexOf(".") : path.length;
      let ordinary = true;
      for (at = start; at < limit; at++) {
        const code = path.charCodeAt(at);
        if (code < 128 && expected[code] === 1) continue;
        if (code === SLASH || code === reader.stop) break;
        if (!search) return undefined;
        ordinary = false;
      }
      const text = path.slice(start, at);
      if ((reader.alwaysTest || !ordinary) && reader.rule && !meetsRule(reader.rule, text, search)) return undefined;
      const value = ordinary || !search ? text : search.decode(text);

      if (name === "id" && reader === first && controller !== undefined) params.id = value;
      else params[name] = value;
    }
    return params;
  }
}

/** The characters of a param that need neither normalizing nor decoding. */
const ORDINARY = /[\w!$&-.:;=@[\]~]/;

/** The source of a RegExp that is one class repeated, such as `\d+`. */
const REPEATED_CLASS = /^(\\[dw]|\[(?:\\.|[^\\\]])*])[+*]$/;

/** How to read one param from a path that fits its shape. Readers form a linked list, so reading needs no array. */
interface ParamReader {
  readonly name: string;
  /** The length of the fixed text before it. */
  readonly gap: number;
  /** The character that ends it besides a slash: a dot, or again a slash if it may hold dots. */
  readonly stop: number;
  /** Whether it ends at the path's last dot, where a format starts. */
  readonly endsAtFormat: boolean;
  /** By character code, 1 for the ordinary characters that `rule` is not known to refuse. */
  readonly expected: Uint8Array;
  readonly rule: SegmentRule | undefined;
  /** Whether `rule` must run even on a text of expected characters. */
  readonly alwaysTest: boolean;
  readonly next: ParamReader | undefined;
}

/** Makes the readers of shapes. Equal readers are shared, so that the few common ones stay in the processor's cache. */
class ReaderMaker {
  readonly #readersByNext = new Map<ParamReader | undefined, Map<string, ParamReader>>();
  readonly #characterTables = new Map<string, Uint8Array>();

  /** The first reader of a shape. */
  readersOf({ texts, params }: PathShape): ParamReader | undefined {
    return params.reduceRight<ParamReader | undefined>((next, param, index) => {
      const gap = texts[index]?.length ?? 0;
      const { name, end, rule } = param;
      // Two schemas cannot be told apart by any text.
      if (rule && !rule.regExp) return this.#makeReader(param, gap, next);
      const key = `${gap} ${name} ${end} ${Boolean(rule?.acceptsDecoded)} ${rule?.regExp}`;
      const readers = cached(this.#readersByNext, next, () => new Map<string, ParamReader>());
      return cached(readers, key, () => this.#makeReader(param, gap, next));
    }, undefined);
  }

  #makeReader({ name, end, rule }: PlainParam, gap: number, next: ParamReader | undefined): ParamReader {
    const stop = end === "slashOrDot" ? DOT : SLASH;
    const characterClass = rule?.regExp && REPEATED_CLASS.test(rule.regExp.source) ? rule.alphabet : undefined;
    const expected = cached(this.#characterTables, `${stop} ${characterClass}`, () =>
      Uint8Array.from({ length: 128 }, (_, code) => {
        const character = String.fromCharCode(code);
        return Number(code !== stop && ORDINARY.test(character) && characterClass?.test(character) !== false);
      }),
    );
    const alwaysTest = rule !== undefined && !characterClass;
    const endsAtFormat = end === "format";
    return { name: intern(name), gap, stop, endsAtFormat, expected, rule, alwaysTest, next };
  }
}

/** The engine's own copy of a property name, which it can compare and look up by address. */
const intern = (name: string): string => Object.keys({ [name]: true })[0] as string;
