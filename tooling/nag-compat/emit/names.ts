import { toolboxName } from "../../../packages/nag-compat/src/toolbox/signature.ts";
import { type Chapter, type Description, flatten, type NagNames } from "../description.ts";
import { furtherNames } from "../descriptions/further-names.ts";
import { cParameters, takesOrder } from "./c.ts";
import { toolboxSignature } from "./toolbox.ts";

const code = (text: string): string => `\`${text}\``;
const row = (cells: string[]): string => `| ${cells.join(" | ")} |`;

function table(heading: string[], rows: string[][]): string {
  return [row(heading), row(heading.map(() => "---")), ...rows.map(row)].join("\n");
}

function fortranList(description: Description): string {
  const { parameters, returns } = description;
  const status = returns === "info" || returns === "ifail" ? [returns] : [];
  return `(${[...flatten(parameters).map(({ name }) => name), ...status].join(", ")})`;
}

function cList(description: Description): string {
  const order = takesOrder(description) ? ["order"] : [];
  return `(${[...order, ...cParameters(description).map(({ name }) => name), "fail"].join(", ")})`;
}

function toolboxList(description: Description): string {
  const { compulsory, optional, outputs } = toolboxSignature(description);
  const inputs = [compulsory, optional].map((group) => group.map(toolboxName).join(", ")).filter(Boolean);
  return `[${[...outputs.map(({ name }) => name), description.returns].join(", ")}] = (${inputs.join("; ")})`;
}

function nagRow(description: Description, names: NagNames): string[] {
  const cell = (form: string[], list: string): string =>
    form.length === 0 ? "" : `${form.map(code).join(", ")}<br>${code(list)}`;
  return [
    description.summary.replaceAll("`?", `\`${description.precision}`),
    cell(names.fortran, fortranList(description)),
    cell(names.c, cList(description)),
    cell(names.toolbox, toolboxList(description)),
  ];
}

/** One row for the precisions of a routine that have the same arguments. */
function netlibRows(routines: Description[]): string[][] {
  const groups = new Map<string, string[]>();
  for (const description of routines) {
    const key = JSON.stringify([code(fortranList(description)), description.summary.replaceAll("|", "\\|")]);
    groups.set(key, [...(groups.get(key) ?? []), code(description.name)]);
  }
  return [...groups].map(([key, names]) => [names.join(", "), ...(JSON.parse(key) as string[])]);
}

/** The page of the manual that lists every described name with its arguments. */
export function emitIndex(chapters: Chapter[]): string {
  const all = chapters.flatMap(({ routines }) => routines);
  const byChapter = new Map<string, [string, string[]][]>();
  for (const description of all) {
    if (!description.nag) continue;
    const short = Object.values(description.nag)
      .flat()
      .find((name) => /^f\d\d/.test(name));
    const title = short.slice(0, 3).toUpperCase();
    byChapter.set(title, [...(byChapter.get(title) ?? []), [short, nagRow(description, description.nag)]]);
  }
  const nagSections = [...byChapter]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .flatMap(([title, rows]) => [
      `## NAG Chapter ${title}`,
      table(
        ["Purpose", "Fortran", "C", "Toolbox"],
        rows.sort(([a], [b]) => (a < b ? -1 : 1)).map(([, cells]) => cells),
      ),
    ]);
  const netlibSections = chapters
    .filter(({ name }) => name === "blas" || name === "lapack")
    .flatMap(({ name, routines }) => [
      `## ${name.toUpperCase()}`,
      table(["Names", "Arguments", "Purpose"], netlibRows(routines)),
    ]);
  return `${[
    "# Index of names",
    "<!-- Written by `npx tsx tooling/nag-compat/generate.ts --index` from the descriptions in that folder. -->",
    "Each routine of `@linsys/nag-compat`, with its arguments in each interface. Names in one cell of a NAG table are the same function. In a Toolbox list, the names after the semicolon are optional pairs. The conventions are in [Porting from LAPACK](porting-lapack.md) and [Porting from NAG](porting-nag.md).",
    ...netlibSections,
    ...nagSections,
    "## F04FAF, fl90 and support",
    table(
      ["Names", "Interface", "Arguments", "Purpose"],
      furtherNames.map(({ names, form, call, purpose }) => [
        names.split(" ").map(code).join(", "),
        form,
        code(call),
        purpose,
      ]),
    ),
  ].join("\n\n")}\n`;
}
