// npm run bench -- [FILTER...] [--sources] [--write]
import { mkdirSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { bundle, type Places } from "./packages.ts";
import { cellsOf, HEADINGS } from "./report/cells.ts";
import { writeManual } from "./report/manual.ts";
import { type Group, isMet, type Result, type Row, selectRows } from "./row.ts";
import { GROUPS } from "./rows/index.ts";
import { outputOf } from "./spawn.ts";

const USAGE = `Usage: npm run bench -- [WORD...] [--sources] [--write]

  WORD       Run the rows whose group or name has every word: "dgesv 1000". Commas give alternatives: "dposv,dsysv".
  --sources  Time an esbuild bundle of the sources in place of the built packages.
  --write    Update docs/performance.md and its chart, for each group that runs in full.

Groups: ${GROUPS.map(({ name }) => name).join(", ")}.
LINSYS_BLAS is the path of OpenBLAS, or "none".`;

const root = fileURLToPath(new URL("../../", import.meta.url));

/** Bundles the processes into a folder from which the development dependencies resolve, and sets their environment. */
async function prepare(sources: boolean): Promise<void> {
  const cache = join(root, "node_modules/.cache");
  mkdirSync(cache, { recursive: true });
  const scratch = mkdtempSync(join(cache, "bench-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

  process.env.LINSYS_BENCH = JSON.stringify({ root, scratch, sources } satisfies Places);
  Object.assign(process.env, { LINSYS_THREADS: "1", OPENBLAS_NUM_THREADS: "1", OMP_NUM_THREADS: "1" });
  // These would hold OpenBLAS back from its best kernels for this CPU.
  delete process.env.OPENBLAS_CORETYPE;
  delete process.env.OPENBLAS_L2_SIZE;

  const folder = join(root, "tooling/bench/processes");
  const entries = readdirSync(folder).map((name) => join(folder, name));
  await bundle(entries, { outdir: scratch, outExtension: { ".js": ".mjs" } });
}

function measure(group: Group, row: Row): Result {
  try {
    const place = [GROUPS.indexOf(group), group.rows.indexOf(row)];
    return { ...row, ...JSON.parse(outputOf("measure-row", place.map(String))) };
  } catch (error) {
    return { ...row, samples: [], failure: (error as Error).message };
  }
}

/** Measures the chosen rows of a group, and prints them as they come. */
async function runGroup(group: Group, filter: string[]): Promise<Result[]> {
  const rows = selectRows(group, filter);
  const widest = (key: "name" | "against"): number => Math.max(7, ...rows.map((row) => row[key].length));
  const widths = [widest("name"), widest("against"), 9, 9, 11, 6, 8, 0];
  const print = (cells: string[]): void =>
    console.log(
      cells
        .map((cell, i) => cell.padEnd(widths[i]))
        .join("  ")
        .trimEnd(),
    );
  console.log(`\n${group.title} (${group.name})`);
  print(HEADINGS);

  const results: Result[] = [];
  for (const row of rows) {
    const result = measure(group, row);
    // A turn of the event loop lets an interrupt through.
    await sleep(1);
    results.push(result);
    print(cellsOf(result));
  }
  return results;
}

async function main(): Promise<number> {
  const flag = { type: "boolean", default: false } as const;
  const { values, positionals: filter } = parseArgs({
    allowPositionals: true,
    options: { sources: flag, write: flag, help: flag },
  });
  if (values.help) {
    console.log(USAGE);
    return 0;
  }
  const groups = GROUPS.filter((group) => selectRows(group, filter).length > 0);
  if (groups.length === 0) throw new Error(`No row matches "${filter.join(" ")}".\n\n${USAGE}`);

  await prepare(values.sources);
  const machine = outputOf("describe-machine");
  console.log(machine);

  const tables = new Map<Group, Result[]>();
  for (const group of groups) tables.set(group, await runGroup(group, filter));
  const results = [...tables.values()].flat();
  const count = (met: boolean): number => results.filter((result) => isMet(result) === met).length;
  const failures = results.filter(({ failure }) => failure).length;
  console.log(`\nTargets met: ${count(true)}. Missed: ${count(false)}. Rows that failed: ${failures}.`);
  if (values.write) {
    const written = writeManual(join(root, "docs"), machine, tables);
    console.log(
      `Written to docs/performance.md: ${written.join(", ") || "nothing, since no group ran in full"}.`,
    );
  }
  return failures > 0 ? 1 : 0;
}

try {
  process.exitCode = await main();
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 2;
}
