// Measures one row and prints the measurement. Each row has a fresh process, so that none depends on those before it:
// a peer that grows a WASM memory slows every typed-array loop from then on.
import { load } from "../packages.ts";
import { Problem } from "../problem.ts";
import { GROUPS } from "../rows/index.ts";

/** Solves in both precisions, as a real process might have, so that no loop profits from having seen only one. */
async function warmBothPrecisions(): Promise<void> {
  const { solve } = await load("general");
  for (const n of [4, 100]) {
    const problem = new Problem({ n, dominant: true });
    for (const precision of ["single", "double"] as const) solve(problem.rows(), problem.b, { precision });
  }
}

const [group, row] = process.argv.slice(2).map(Number);
await warmBothPrecisions();
console.log(JSON.stringify(await GROUPS[group].rows[row].measure()));
