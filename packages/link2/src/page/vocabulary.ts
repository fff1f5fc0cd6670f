import type { Route } from "@switchyard/router";
import { BoundedMap, type BoundTable, cached, type Model } from "@switchyard/router/internal";

/** An identifier in a call, such as "edit" or "home", and what it means under one route table. */
export interface Word {
  readonly written: string;
  /** In snake case, and `delete` for `destroy`. It is the word's class name. */
  readonly name: string;
  /** The label if no translation has one: `mark_read` gives "Mark read". */
  readonly defaultLabel: string;
  /** What stands for `{{action}}` in a scope, in the order tried. */
  readonly translationKeys: readonly string[];
  /** The routes' actions that it may mean, in the order tried. */
  readonly actions: readonly [string, ...string[]];
  /** Whether it is a standard action, or one that some resource draws. */
  readonly isAction: boolean;
  /** For `resources("posts")`, "posts" is the collection and "post" the member. */
  readonly resourceLevel: "collection" | "member" | undefined;
}

const IDENTIFIER = /^\p{Ll}[\p{L}\p{M}\p{N}_]*$/u;

const STANDARD_ACTIONS = ["index", "show", "new", "create", "edit", "update", "destroy"];

/** The actions of a resource's route. One drawn by `get("preview", { action: "show" })` has both. */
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
    if (known || !IDENTIFIER.test(text)) return known;
    return cached(this.#words, text, () => this.#define(text));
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
      defaultLabel: inflector.humanize(name),
      translationKeys: [...new Set([written, action, ...(deletes ? ["delete", "destroy"] : [])])],
      actions: this.#routeActionsOf(action),
      isAction: deletes || this.#isAction(action),
      resourceLevel: this.#resourceLevelOf(name),
    };
  }

  #isAction(action: string): boolean {
    return STANDARD_ACTIONS.includes(action) || this.#table.list.some((route) => drawnActions(route).includes(action));
  }

  #resourceLevelOf(word: string): Word["resourceLevel"] {
    const resources = this.#table.list.flatMap(({ origin }) => origin.resources.slice(-1));
    if (resources.some(({ name }) => name === word)) return "collection";
    return resources.some(({ model, member }) => model === word || member === word) ? "member" : undefined;
  }

  #routeActionsOf(action: string): Word["actions"] {
    if (action !== "delete") return [action];
    // "delete" means `destroy`, unless the app has its own `delete` action, such as a page that asks first.
    return this.#isAction("delete") ? ["delete", "destroy"] : ["destroy"];
  }

  /** Whether two words read as in `link("new", "post")`, rather than as a label and a route. */
  isActionOnModel(first: Word, { resourceLevel }: Word): boolean {
    return resourceLevel === "collection" ? first.isAction : resourceLevel === "member";
  }

  /** The standard actions, and those that a model's resources draw. */
  actionsOf(model: Model): ReadonlySet<string> {
    const list = (): Set<string> => new Set([...STANDARD_ACTIONS, ...model.routes().flatMap(drawnActions)]);
    return cached(this.#actionsByModel, model, list);
  }

  isActionOf(word: Word, model: Model): boolean {
    const actions = this.actionsOf(model);
    return word.actions.some((action) => actions.has(action));
  }
}
