// The index of names. Each routine has a heading, which gives it an anchor and an entry in the manual's search.
import { toolboxName } from "../../../packages/nag-compat/src/toolbox/signature.ts";
import { type Chapter, type Description, flatten, type NagNames } from "../description.ts";
import { furtherNames } from "../descriptions/further-names.ts";
import { type PrinterDescription, printers } from "../descriptions/printers.ts";
import { cParameters, takesOrder } from "./c.ts";
import { toolboxSignature } from "./toolbox.ts";

interface Entry {
  section: string;
  purpose: string;
  /** The first name of the first form is the heading. */
  forms: { label: string; names: string[]; list: string }[];
}

const code = (text: string): string => `\`${text}\``;

function fortranList(description: Description): string {
  const { parameters, returns } = description;
  const status = returns === "info" || returns === "ifail" ? [returns] : [];
  return `(${[...flatten(parameters).map(({ name }) => name), ...status].join(", ")})`;
}

function cList(description: Description): string {
  const order = takesOrder(description) ? ["order"] : [];
  return `(${[...order, ...cParameters(description).map(({ name }) => name), "fail"].join(", ")})`;
}

function toolboxList(outputs: string[], compulsory: string[], optional: string[]): string {
  const inputs = [compulsory, optional].map((group) => group.join(", ")).filter(Boolean);
  return `[${outputs.join(", ")}] = (${inputs.join("; ")})`;
}

function nagEntry(purpose: string, names: NagNames, lists: Record<keyof NagNames, string>): Entry {
  const forms = [
    { label: "Fortran", names: names.fortran, list: lists.fortran },
    { label: "C", names: names.c, list: lists.c },
    { label: "Toolbox", names: names.toolbox, list: lists.toolbox },
  ].filter((form) => form.names.length > 0);
  return { section: `NAG Chapter ${shortNames({ forms })[0].slice(0, 3).toUpperCase()}`, purpose, forms };
}

function shortNames({ forms }: Pick<Entry, "forms">): string[] {
  return forms.flatMap(({ names }) => names).filter((name) => /^[a-z]\d\d/i.test(name));
}

function routineEntry(description: Description, chapter: Chapter): Entry {
  const { name, nag, summary, precision, returns = "" } = description;
  const purpose = summary.replaceAll("`?", `\`${precision}`);
  const list = fortranList(description);
  if (!nag)
    return { section: chapter.name.toUpperCase(), purpose, forms: [{ label: "", names: [name], list }] };
  const { compulsory, optional, outputs } = toolboxSignature(description);
  const results = [...outputs.map((output) => output.name), returns];
  return nagEntry(purpose, nag, {
    fortran: list,
    c: cList(description),
    toolbox: toolboxList(results, compulsory.map(toolboxName), optional.map(toolboxName)),
  });
}

function printerEntry({ summary, nag, lists }: PrinterDescription): Entry {
  return nagEntry(summary, nag, {
    fortran: `(${lists.fortran.join(", ")}, ifail)`,
    c: `(${lists.c.join(", ")}, fail)`,
    toolbox: toolboxList(["ifail"], lists.toolbox, lists.pairs),
  });
}

/** A list and not a table, since the long names would not fit a narrow page side by side. */
function emitEntry(entry: Entry): string {
  const [heading] = entry.forms[0].names;
  const anchors = shortNames(entry)
    .filter((name) => name !== heading)
    .map((name) => `<a id="${name.toLowerCase()}"></a>`);
  const items = entry.forms.map(({ label, names, list }) =>
    label
      ? `- **${label}:** ${names.map(code).join(", ")}${list && `<br>${code(list)}`}`
      : `- ${code(heading + list)}`,
  );
  return [anchors.join(""), `### ${heading}`, entry.purpose, items.join("\n")].filter(Boolean).join("\n\n");
}

/** The page of the manual that lists every name with its arguments. */
export function emitIndex(chapters: Chapter[]): string {
  const described = [
    ...chapters.flatMap((chapter) => chapter.routines.map((routine) => routineEntry(routine, chapter))),
    ...printers.map(printerEntry),
  ];
  const further = furtherNames.map(({ form, names, call, purpose }) => ({
    section: "F04FAF, fl90 and support",
    purpose,
    forms: [{ label: form, names: names.split(" "), list: call }],
  }));
  const numbered = described.filter((entry) => shortNames(entry).length > 0);
  const entries = [
    ...described.filter((entry) => !numbered.includes(entry)),
    ...numbered.sort((a, b) => (shortNames(a)[0] < shortNames(b)[0] ? -1 : 1)),
    ...further,
  ];
  return `${[
    "---\noutline: 2\n---",
    "# Index of names",
    "<!-- Written by `npx tsx tooling/nag-compat/generate.ts --index` from the descriptions in that folder. -->",
    "Each routine of `@linsys/nag-compat`, with its arguments in each interface. Names on one line are the same function. In a Toolbox list, the names after the semicolon are optional pairs. LAPACK's double-precision solvers are under [Chapter F07](#nag-chapter-f07), and its least squares under [Chapter F08](#nag-chapter-f08). The conventions are in [Porting from LAPACK](porting-lapack.md) and [Porting from NAG](porting-nag.md).",
    ...entries.flatMap((entry, k) => [
      ...(entry.section === entries[k - 1]?.section ? [] : [`## ${entry.section}`]),
      emitEntry(entry),
    ]),
  ].join("\n\n")}\n`;
}
