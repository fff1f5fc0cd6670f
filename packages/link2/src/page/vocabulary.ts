import type { Route } from "@switchyard/router";
import { BoundedMap, type BoundTable, type Model } from "@switchyard/router/internal";
import type { Selectors } from "../selectors.ts";

/** An identifier in a call, such as "edit" or "home", and what it means under one route table. */
export interface Word {
  readonly written: string;
  /** In snake case, and `delete` for `destroy`. It is the word's class name. */
  readonly name: string;
  /** The label if no translation has one: `mark_read` gives "Mark read". */
  readonly human: string;
  /** What stands for `{{action}}` in a scope, in the order tried. */
  readonly keys: readonly string[];
  /** The routes' actions that it may mean, in the order tried. */
  readonly actions: readonly [string, ...string[]];
  /** Whether it is a standard action, or one that some resource draws. */
  readonly isAction: boolean;
  /** Set if it is the name of a resource, or of one of its members. */
  readonly names: "collection" | "member" | undefined;
  /** Its classes for each model that it has been used with. */
  readonly selectors: BoundedMap<Model | undefined, Selectors>;
}

const STANDARD_ACTIONS = ["index", "show", "new", "create", "edit", "update", "destroy"];

/** The actions that a resource's route answers to: the word that drew it, and the one that it calls. */
function drawnActions({ origin, defaults }: Route): string[] {
  if (origin.resources.length === 0) return [];
  return [origin.word, defaults.action].filter((action) => typeof action === "string");
}

/** What the words in a call can mean under one table. */
export class Vocabulary {
  readonly #table: BoundTable["table"];
  readonly #words = new BoundedMap<string, Word>();
  readonly #actionsByModel = new WeakMap<Model, ReadonlySet<string>>();

  constructor(table: BoundTable["table"]) {
    this.#table = table;
  }

  /** The word that a value spells, if it is an identifier that starts in lower case. */
  word(text: unknown): Word | undefined {
    if (typeof text !== "string") return undefined;
    const known = this.#words.get(text);
    if (known || !/^\p{Ll}[\p{L}\p{M}\p{N}_]*$/u.test(text)) return known;
    const word = this.#define(text);
    this.#words.set(text, word);
    return word;
  }

  /** The word for a name that the table itself gives, however it is spelled. */
  named(name: string): Word {
    return this.word(name) ?? this.#define(name);
  }

  #define(written: string): Word {
    const { inflector } = this.#table;
    const action = inflector.underscore(written);
    const deletes = action === "delete" || action === "destroy";
    const name = deletes ? "delete" : action;
    return {
      written,
      name,
      human: inflector.humanize(name),
      keys: [...new Set([written, action, ...(deletes ? ["delete", "destroy"] : [])])],
      actions: this.#routeActionsOf(action),
      isAction: deletes || this.#isAction(action),
      names: this.#resourceNamedBy(name),
      selectors: new BoundedMap(),
    };
  }

  #isAction(action: string): boolean {
    return STANDARD_ACTIONS.includes(action) || this.#table.list.some((route) => drawnActions(route).includes(action));
  }

  #resourceNamedBy(word: string): Word["names"] {
    const resources = this.#table.list.flatMap(({ origin }) => origin.resources.slice(-1));
    if (resources.some(({ name }) => name === word)) return "collection";
    return resources.some(({ model, member }) => model === word || member === word) ? "member" : undefined;
  }

  #routeActionsOf(action: string): Word["actions"] {
    if (action !== "delete") return [action];
    // A route that is really drawn as `delete`, such as a page that asks first, comes before the alias.
    return this.#isAction("delete") ? ["delete", "destroy"] : ["destroy"];
  }

  /** Whether two words read as in `link("new", "post")`, rather than as a label and a route. */
  isActionOnModel(first: Word, { names }: Word): boolean {
    return names === "collection" ? first.isAction : names === "member";
  }

  /** The standard actions, and those that a model's resources draw. */
  actionsOf(model: Model): ReadonlySet<string> {
    let actions = this.#actionsByModel.get(model);
    if (!actions) {
      actions = new Set([...STANDARD_ACTIONS, ...model.routes().flatMap(drawnActions)]);
      this.#actionsByModel.set(model, actions);
    }
    return actions;
  }

  isActionOf(word: Word, model: Model): boolean {
    const actions = this.actionsOf(model);
    return word.actions.some((action) => actions.has(action));
  }
}
