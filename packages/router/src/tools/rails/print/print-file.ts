import { quote } from "../../codegen/syntax.ts";
import { irregularNouns } from "../inflections.ts";
import type { Body } from "../statements.ts";
import { STUB_FORMS } from "../stubs.ts";
import { hash, list, text, withKey } from "../values.ts";
import { indent, layOut, oneLine } from "./layout.ts";
import { BodyPrinter, stubComment } from "./print-body.ts";
import type { PlacedStub } from "./print-value.ts";

/** With this, the file compiles whether or not the project has Node's types. */
const DECLARE_PROCESS = "declare const process: { env: Record<string, string | undefined> };";

/** The text of a route file, and the stubs in it. */
export function printFile(body: Body, routerPackage: string): { code: string; stubs: PlacedStub[] } {
  const printer = new BodyPrinter();
  const { imports, stubs } = printer.values;
  // Comments and constants above Ruby's `routes.draw` stay above `drawRoutes`.
  const firstDrawing = body.findIndex(({ kind }) => !["comment", "blank", "variable", "note"].includes(kind));
  const split = body[firstDrawing]?.kind === "header" ? firstDrawing : 0;

  const main = printer.print(body.slice(0, split), new Map(), 0, (scope) => {
    printer.moduleScope = scope;
    const drawn = body.slice(split);
    const urlOptions = hash(drawn.flatMap((one) => (one.kind === "urlOptions" ? one.options.entries : [])));
    const irregular = irregularNouns(body).map((forms) => list(forms.map(text)));
    let given =
      irregular.length > 0
        ? withKey(hash([]), "inflections", withKey(hash([]), "irregular", list(irregular)))
        : hash([]);
    if (urlOptions.entries.length > 0) given = withKey(given, "defaultUrlOptions", urlOptions);
    const settings = given.entries.length > 0 ? `${oneLine(printer.values.print(given, scope))}, ` : "";
    const lines = printer.print(
      drawn.filter(({ kind }) => kind !== "urlOptions"),
      scope,
      1,
    );
    const parameter = lines.some((line) => /^\s*r\./.test(line)) ? "r" : "";
    const drawnFiles = [...printer.drawnFiles.values()].flatMap((file) => ["", ...file.lines, ""]);
    return [...drawnFiles, `export default drawRoutes(${settings}(${parameter}) => {`, ...indent(lines), "});"];
  });

  const declarations = [...stubs.values()].flatMap((placed) => declareStub(placed, imports));
  const bareName = (name: string): string => name.replace("type ", "");
  const items = ["drawRoutes", ...imports].sort((one, other) => bareName(one).localeCompare(bareName(other), "en"));
  const importLines = layOut({ open: "import {", items, close: `} from ${quote(routerPackage)};` }, 0);
  const environment = printer.readsEnvironment ? [DECLARE_PROCESS, ""] : [];
  return {
    code: [...importLines, "", ...environment, ...declarations, ...main, ""].join("\n"),
    stubs: [...stubs.values()],
  };
}

function declareStub({ stub, name }: PlacedStub, imports: Set<string>): string[] {
  if (stub.kind === "note") return [];
  const { type, code } =
    stub.kind === "text" ? { type: undefined, code: quote(stub.placeholder) } : STUB_FORMS[stub.kind];
  if (type) imports.add(`type ${type}`);
  const start = `const ${name}${type ? `: ${type}` : ""} = `;
  if (stub.verb) {
    const verb = quote(stub.verb.toUpperCase());
    const advice = `Rails draws a resource's ${verb} routes with this method. Until you decide, they answer 403.`;
    const guard = `({ route }, next) =>\n  route.verbs.includes(${verb}) ? new Response(null, { status: 403 }) : next();`;
    return [...stubComment({ ...stub, advice }), start + guard, ""];
  }
  // The mark lets `fallback` take the requests that the stub would refuse.
  if (type) imports.add("stub");
  return [
    ...stubComment(stub),
    ...layOut(type ? { open: `${start}stub(`, items: [code], close: ");" } : `${start}${code};`, 0),
    "",
  ];
}
