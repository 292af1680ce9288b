import { memberFor } from "../../../packages/nag-compat/src/c/options.ts";
import { parametersInC } from "../../../packages/nag-compat/src/c/signature.ts";
import { type Chapter, type Description, flatten, type NagNames, type Parameter } from "../description.ts";
import { aliasExports, argumentObject, docComment, explain, introduction } from "./text.ts";
import { TYPE_IMPORTS, typeOf } from "./types.ts";

const ENUM_TYPES: Record<string, string> = {
  trans: "Nag_TransType",
  side: "Nag_SideType",
  uplo: "Nag_UploType",
  diag: "Nag_DiagType",
  norm: "Nag_NormType",
  fact: "Nag_FactoredFormType",
};

export const C_IMPORTS = {
  "../../c/call.ts": ["callC"],
  "../../c/enums.ts": ["Nag_OrderType", ...Object.values(ENUM_TYPES)].map((name) => `type ${name}`),
  "../../c/error.ts": ["type NagError"],
  ...TYPE_IMPORTS,
};

/** The parameters of the C form, without `order` and `fail`. */
export function cParameters(description: Description): Parameter[] {
  return parametersInC(flatten(description.parameters));
}

/** A function takes `order` if it has a full, band or packed matrix. */
export function takesOrder(description: Description): boolean {
  return cParameters(description).some(
    ({ kind, name }) => kind === "matrix" || kind === "band" || name === "ap",
  );
}

function explainInC(parameter: Parameter, all: Parameter[], chapter: Chapter): string {
  return explain(parameter, all, chapter)
    .replace('"1" or ', "")
    .replace(/"([A-Z])"/g, (quoted, letter) => memberFor(parameter.key, letter) ?? quoted)
    .replace("between columns of", "between rows or columns, as `order` says, of");
}

export function emitC(
  description: Description,
  { c: names }: NagNames,
  routine: string,
  chapter: Chapter,
): string {
  const parameters = cParameters(description);
  const ordered = takesOrder(description);
  const declarations = parameters.map((parameter) => {
    const own = parameter.kind === "option" ? ENUM_TYPES[parameter.key] : "IntegerCell";
    return `${parameter.name}: ${parameter.type === "letter" ? own : typeOf(parameter, description.precision)}`;
  });
  const entries = parameters.map(({ key, name }): [string, string] => [key, name]);
  if (ordered) {
    declarations.unshift("order: Nag_OrderType");
    entries.unshift(["order", "order"]);
  }
  const { failure, warning } = description;
  const codes = [failure, failure === "NE_MAT_ROW_ZERO" && "NE_MAT_COL_ZERO", warning].filter(Boolean);
  const comment = docComment([
    ...introduction(description, names),
    ordered && "@param order Nag_RowMajor or Nag_ColMajor.",
    ...parameters.map(
      (parameter) => `@param ${parameter.name} ${explainInC(parameter, parameters, chapter)}`,
    ),
    `@param fail Receives the outcome${codes.length > 0 ? `, which may be ${codes.join(" or ")}` : ""}. Without it, a failure throws.`,
  ]);
  const label = `${names[0]} (${names.find((name) => /^[a-z]\d\d/.test(name))})`;
  const call = `callC(${routine}, "${label}", ${JSON.stringify({ failure, warning })}, ${argumentObject(description, entries)}, fail);`;
  const signature = `${names[0]}(${declarations.join(", ")}, fail?: NagError | null): void`;
  return `${comment}\nexport function ${signature} {\n  ${call}\n}${aliasExports(names)}`;
}
