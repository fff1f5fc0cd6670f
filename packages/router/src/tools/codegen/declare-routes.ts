// Prints compiled routes as constants, which a bundler drops when unused, with the modules that only they import.
import { publicDescription } from "../../generated/public-data.ts";
import { type CompiledRef, withoutEmpty } from "../../generated/store-table-v2.ts";
import { compileRoute, type Modules } from "../../href/compile-route.ts";
import type { RouteDescription } from "../../href/describe-route.ts";
import { camelize } from "../../support/inflection/case.ts";
import { cached, type Fields } from "../../support/objects.ts";
import { Code, claimName, literal } from "./syntax.ts";

/** The modules that a route holds. It calls the others. */
const HELD: readonly string[] = ["glob", "label", "guesses", "loadedParams"] satisfies (keyof Modules)[];

/** The constants of one file. Equal segments, settings and paths are declared once. */
export class RouteDeclarations {
  /** The constants that a table's routes point to. */
  readonly inTable: string[] = [];
  /** Those of them that no helper has. */
  readonly unnamed: string[] = [];

  /** The functions that the declarations call. */
  readonly builders: Set<string> = new Set();

  /** The segments and settings that no route has been declared with yet. */
  readonly #pending: string[] = [];
  readonly #taken = new Set<string>();
  readonly #constants = new Map<string, Code>();
  readonly #byPath = new Map<string, CompiledRef>();

  /** Declares a named route as `${stem}Route`, which is no helper's name. */
  declare(stem: string, route: RouteDescription, isInTable: boolean): string {
    const path = this.#compile(route);
    if (isInTable) this.#byPath.set(`${route.name} ${path}`, this.#enter(`${stem}Route`, route));
    if (isInTable) cached(this.#byPath, path, () => this.#byPath.get(`${route.name} ${path}`) as CompiledRef);
    return this.#declareRoute(`${stem}Route`, route, path);
  }

  /** The compiled route for one of a table's. `update` has that of `show`, unless their defaults differ. */
  find(route: RouteDescription): CompiledRef {
    const path = this.#compile(route);
    return (
      this.#byPath.get(`${route.name} ${path}`) ??
      cached(this.#byPath, path, () => {
        const constant = `unnamed${this.unnamed.length + 1}`;
        this.unnamed.push(this.#declareRoute(constant, route, path));
        return this.#enter(constant, route);
      })
    );
  }

  #declareRoute(constant: string, { name }: RouteDescription, path: string): string {
    return [
      ...this.#pending.splice(0),
      `const ${constant} = ${this.#build("route", [name, new Code(path)]).text};`,
    ].join("\n");
  }

  #build(builder: "route" | "segment", args: readonly unknown[]): Code {
    this.builders.add(builder);
    return callLocal(builder, args);
  }

  #enter(constant: string, { name, pattern }: RouteDescription): CompiledRef {
    return { name, pattern, index: this.inTable.push(constant) - 1 };
  }

  /** The arguments of `routeV2` that follow the name. */
  #compile(route: RouteDescription): string {
    const printers: Fields = {
      segment: (data: Fields) =>
        this.#share(`${camelize(`${data.name}`)}Segment`, this.#build("segment", [withoutEmpty(data)])),
      route: (_: string, texts: unknown, segments: unknown, options: Fields) => {
        const subject = camelize(route.models?.[0]?.replace(/\W/g, "").replace(/^\d+/, "") || "route");
        return [texts, segments, this.#share(`${subject}Settings`, withoutEmpty(options))]
          .map((one) => literal(one))
          .join(", ");
      },
    };
    const print = (name: string): unknown =>
      printers[name] ??
      (HELD.includes(name) ? new Code(`runtime.${name}V2`) : (...args: unknown[]) => call(name, args));
    return `${compileRoute(publicDescription(route), new Proxy({} as Modules, { get: (_, name: string) => print(name) }))}`;
  }

  #share(wanted: string, value: unknown): Code {
    return cached(this.#constants, literal(value), (code) => {
      const name = claimName(wanted, this.#taken);
      this.#pending.push(`const ${name} = ${code};`);
      return new Code(name);
    });
  }
}

/** A call of one of the runtime's functions. */
export const call = (name: string, args: readonly unknown[]): Code => callLocal(`runtime.${name}V2`, args);

/** A call that is marked so that a bundler may drop it. */
export function callLocal(name: string, args: readonly unknown[]): Code {
  const given = args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);
  return new Code(`/* @__PURE__ */ ${name}(${given.map((arg) => literal(arg)).join(", ")})`);
}
