import { memberFor } from "../../../packages/nag-compat/src/c/options.ts";
import { ifailOf, type Refusal } from "../../../packages/nag-compat/src/support/print/request.ts";
import type { NagNames } from "../description.ts";
import { type PrinterDescription, printers } from "../descriptions/printers.ts";
import { aliasExports, docComment, sourceFile } from "./text.ts";

type Form = keyof NagNames;

const C_TYPES: Record<string, string> = {
  order: "Nag_OrderType",
  matrix: "Nag_MatrixType",
  uplo: "Nag_UploType",
  diag: "Nag_DiagType",
  cmplxform: "Nag_ComplexFormType",
  labrow: "Nag_LabelType",
  labcol: "Nag_LabelType",
};

const IMPORTS = {
  "../../c/enums.ts": [...new Set(Object.values(C_TYPES))].map((name) => `type ${name}`),
  "../../c/error.ts": ["type NagError"],
  "../../runtime/types.ts": ["type IntegerCell"],
  "../../support/print/c.ts": ["printInC", "type Text"],
  "../../support/print/fortran.ts": ["printInFortran"],
  "../../support/print/request.ts": ["type Labels"],
  "../../support/print/toolbox.ts": ["printInToolbox"],
  "../../toolbox/types.ts": ["type ComplexInput", "type Pairs", "type RealInput"],
};

function typeOf(name: string, { entries }: PrinterDescription, form: Form): string {
  if (name === "a" && form === "toolbox") return entries === "complex" ? "ComplexInput" : "RealInput";
  if (name === "a") return entries === "integer" ? "Int32Array" : "Float64Array";
  if (name.endsWith("labs")) return "Labels";
  if (/^(m|n|k[lu]|[lp]da|ncols|indent)$/.test(name)) return "number";
  return form === "c" ? (C_TYPES[name] ?? "Text") : "string";
}

/** The `@param` lines of the arguments whose names do not say enough. */
function explain({ entries, storage, lists }: PrinterDescription, form: Form): string[] {
  const usefrm =
    '"A" puts the real part above the imaginary, "B" brackets the pair, "D" applies `form` to both.';
  const formats = {
    c: "A printf format such as `%7.4f`; 0 to choose by size; `*` for full precision.",
    real: "An edit descriptor such as `F7.4`; blank to choose by size; `*` for full precision.",
    integer: "An edit descriptor such as `I4`; blank for the narrowest that fits.",
  };
  const lines = form === "c" ? "columns or rows, as `order` says" : "columns";
  const meanings: Record<string, string | false> = {
    matrix: '"G" for all of it, "L" or "U" for one triangle.',
    diag: 'For a triangle: "N" prints the diagonal, "U" ones and "B" blanks.',
    a:
      storage !== "full" &&
      (storage === "packed"
        ? `Packed by ${lines}.`
        : `In band storage by ${lines}, with kl + ku + 1 diagonals.`),
    usefrm,
    cmplxform: usefrm,
    form: formats[form === "c" ? "c" : entries === "integer" ? "integer" : "real"],
    labrow: '"N" for no labels, "I" for numbers, "C" for the strings in `rlabs`. `labcol` is alike.',
    ncols: "The line width, up to 132.",
    outfile: "A file to append to, or 0 for the console or the handler given to `setOutput`.",
  };
  return lists[form].flatMap((name) => {
    const text = meanings[name];
    if (!text) return [];
    return `@param ${name} ${form === "c" ? text.replace(/"([A-Z])"/g, (quoted, letter) => memberFor(name, letter) ?? quoted) : text}`;
  });
}

function exitValues(printer: PrinterDescription): string {
  const list = printer.lists.fortran;
  const illegal = (...names: string[]): string | undefined => {
    const name = names.find((candidate) => list.includes(candidate));
    return name && `for an illegal \`${name}\``;
  };
  const causes = {
    part: illegal("matrix", "uplo", "kl"),
    diagonal: illegal("diag", "ku"),
    lead: illegal("lda"),
    usefrm: illegal("usefrm"),
    ...(printer.comprehensive && {
      length: "if `form` is too long",
      form: "if it is unusable",
      labels: "for an illegal `labrow` or `labcol`",
      room: "if no column fits",
    }),
  };
  const values = Object.entries(causes).flatMap(([fault, text]) =>
    text ? `${ifailOf({ ...printer, name: "" }, { fault, text } as Refusal)} ${text}` : [],
  );
  return `@returns \`ifail\`: 0 for success; ${values.join("; ")}.`;
}

/** What follows the listed arguments: in the declaration, and in the call of the function that does the work. */
function ending({ lists: { pairs } }: PrinterDescription, form: Form): [declared: string, passed: string] {
  if (form === "fortran") return [", ifail: IntegerCell", ", ifail"];
  if (form === "c") return [", fail?: NagError | null", ", fail"];
  if (pairs.length === 0) return ["", ""];
  const names = pairs.map((name) => `"${name}"`).join(" | ");
  const type = pairs.includes("rlabs") ? `(${names} | number | readonly string[])[]` : `Pairs<${names}>`;
  return [`, ...options: ${type}`, `, options, ${JSON.stringify(pairs)}`];
}

function emitPrinter(printer: PrinterDescription, form: Form): string {
  const { storage, entries } = printer;
  const [names, list] = [printer.nag[form], printer.lists[form]];
  const [result, call] = {
    fortran: ["number", "return printInFortran"],
    c: ["void", "printInC"],
    toolbox: ["[ifail: number]", "return printInToolbox"],
  }[form];
  const [declared, passed] = ending(printer, form);
  const comment = docComment([
    printer.summary,
    ...explain(printer, form),
    form === "fortran" && exitValues(printer),
  ]);
  const declarations = list.map((name) => `${name}: ${typeOf(name, printer, form)}`).join(", ");
  const name = form === "c" ? `${names[0]} (${names[1]})` : names[0];
  const body = `${call}(${JSON.stringify({ name, storage, entries })}, { ${list.join(", ")} }${passed});`;
  return `${comment}\nexport function ${names[0]}(${declarations}${declared}): ${result} {\n  ${body}\n}${aliasExports(names)}`;
}

/** The printers' modules, by path. */
export function emitPrinters(): [string, string][] {
  return (["fortran", "c", "toolbox"] as const).map((form) => [
    `printers/${form}.ts`,
    sourceFile(
      IMPORTS,
      printers.filter(({ nag }) => nag[form].length > 0).map((printer) => emitPrinter(printer, form)),
    ),
  ]);
}
