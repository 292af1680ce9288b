// Measures the chosen rows of one group, and sends each result to the command.
import { load } from "../packages.ts";
import { Problem } from "../problem.ts";
import { type Result, selectRows } from "../row.ts";
import { GROUPS } from "../rows/index.ts";

/** Solves in both precisions, as a real process might have, so that no loop profits from having seen only one. */
async function warmBothPrecisions(): Promise<void> {
  const { solve } = await load("general");
  for (const n of [4, 100]) {
    const problem = new Problem({ n, dominant: true });
    for (const precision of ["single", "double"] as const) solve(problem.rows(), problem.b, { precision });
  }
}

const [name, ...filter] = process.argv.slice(2);
await warmBothPrecisions();
for (const { measure, ...row } of GROUPS.flatMap((group) =>
  group.name === name ? selectRows(group, filter) : [],
)) {
  let result: Result;
  try {
    result = { ...row, ...(await measure()) };
  } catch (error) {
    result = { ...row, samples: [], failure: (error as Error).message };
  }
  await new Promise((sent) => process.send?.(result, sent));
}
process.disconnect();
