// Puts results into docs/performance.md, between the markers <!-- bench:NAME --> and <!-- /bench -->.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Group, Result } from "../row.ts";
import { cellsOf, HEADINGS } from "./cells.ts";
import { chart } from "./chart.ts";

/** A Markdown table, without the columns that are empty. */
function table(results: Result[]): string {
  const rows = results.map(cellsOf);
  return [HEADINGS, HEADINGS.map(() => "---"), ...rows]
    .map((cells) => `| ${cells.filter((_, i) => rows.some((row) => row[i])).join(" | ")} |`)
    .join("\n");
}

function replaceSection(page: string, name: string, content: string): string {
  const marker = `<!-- bench:${name} -->`;
  const start = page.indexOf(marker);
  const end = page.indexOf("<!-- /bench -->", start);
  if (start < 0 || end < 0) throw new Error(`docs/performance.md has no section ${marker}`);
  return `${page.slice(0, start)}${marker}\n\n${content}\n\n${page.slice(end)}`;
}

/** Writes each group that has a figure for every row, and returns their names. */
export function writeManual(docs: string, machine: string, tables: Map<Group, Result[]>): string[] {
  const complete = [...tables].filter(
    ([group, results]) =>
      results.length === group.rows.length && results.every(({ samples }) => samples.length > 0),
  );
  if (complete.length === 0) return [];
  const file = join(docs, "performance.md");
  let page = replaceSection(readFileSync(file, "utf8"), "machine", `Measured on: ${machine}.`);
  for (const [{ name }, results] of complete) page = replaceSection(page, name, table(results));
  writeFileSync(file, page);

  const charted = complete.find(([{ name }]) => name === "lapack");
  if (charted) {
    mkdirSync(join(docs, "public"), { recursive: true });
    writeFileSync(join(docs, "public/performance.svg"), chart(charted[1]));
  }
  return complete.map(([{ name }]) => name);
}
