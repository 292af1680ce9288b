import { type Chapter, type Description, flatten, type Parameter } from "../description.ts";
import { replaceNames, sourceFile } from "./text.ts";
import { adapterType, resultType, TYPE_IMPORTS } from "./types.ts";

export interface RoutineModule {
  source: string;
  /** The export that holds each description's `Routine`. */
  exports: Map<Description, string>;
}

/** Declares each distinct value once. */
class Constants {
  readonly declarations: string[] = [];
  private readonly names = new Map<string, string>();

  nameOf(stem: string, type: string, value: string): string {
    const name = this.names.get(value) ?? `${stem}_${this.names.size}`;
    if (!this.names.has(value)) this.declarations.push(`const ${name}: ${type} = ${value};`);
    this.names.set(value, name);
    return name;
  }
}

function extentConstant(text: string, constants: Constants): string {
  const fields = new Set<string>();
  const body = replaceNames(text, (name) => {
    if (/^(min|max|abs)$/.test(name)) return `Math.${name}`;
    fields.add(`${name}: ${/^(trans|side|norm|type)/.test(name) ? "string" : "number"}`);
    return `x.${name}`;
  });
  const argument = fields.size > 0 ? `x: { ${[...fields].join("; ")} }` : "";
  return constants.nameOf(
    "extent",
    "Extent",
    `{ text: ${JSON.stringify(text)}, of: (${argument}) => ${body} }`,
  );
}

function parameterConstant(parameter: Parameter, constants: Constants): string {
  const words = (["name", "key", "kind", "type", "intent", "letters", "step"] as const).map(
    (field) => `${field}: "${parameter[field]}"`,
  );
  const extents = (["rows", "cols"] as const).map(
    (field) => `${field}: ${extentConstant(parameter[field], constants)}`,
  );
  return constants.nameOf(parameter.name, "Parameter", `{ ${[...words, ...extents].join(", ")} }`);
}

/** The module of `Routine` objects. They are plain literals, so bundlers drop those that are not used. */
export function emitRoutines(chapter: Chapter): RoutineModule {
  const constants = new Constants();
  const groups = new Map<string, Description[]>();
  for (const description of chapter.routines) {
    const parameters = flatten(description.parameters).map((parameter) =>
      parameterConstant(parameter, constants),
    );
    const call = replaceNames(description.run, (name) => (name === "x" ? name : `adapters.${name}`));
    const value = `{ parameters: [${parameters.join(", ")}], symmetry: "${description.symmetry ?? "general"}", run: (x: ($TYPE) & InCall) => ${call} }`;
    groups.set(value, [...(groups.get(value) ?? []), description]);
  }
  const exports = new Map<Description, string>();
  const routines = [...groups].map(([value, group]) => {
    const name = `${group[0].name}Routine`;
    for (const description of group) exports.set(description, name);
    return `export const ${name}: Routine<${resultType(group[0])}> = ${value.replace("$TYPE", adapterType(group))};`;
  });
  const imports = {
    [`../../${chapter.adapters}`]: ["* as adapters"],
    "../../runtime/routine.ts": ["type Extent", "type InCall", "type Parameter", "type Routine"],
    ...TYPE_IMPORTS,
  };
  return { source: sourceFile(imports, [constants.declarations.join("\n"), ...routines]), exports };
}
