import { backend } from "@linsys/core";
import { copyBack, engage, inWorkspace, matrixView, solveTriangle, stage } from "@linsys/core/internal";
import { loadAddon } from "../../src/backends/addon/load.ts";
import { activeHeap } from "../../src/backends/wasm/memory.ts";

/** Runs a job on views where the kernels are fastest. It writes the first. */
export function onStaged(views, job) {
  inWorkspace((space) => {
    engage(space, 1e9);
    const staged = views.map((view) => stage(space, view));
    job(space, ...staged);
    copyBack(views[0], staged[0]);
  });
}

function filled(n, seed) {
  const data = Float64Array.from({ length: n * n }, (_, i) => (((i + seed) * 7919) % 1009) / 1009 / n);
  return matrixView(data, false, n, n);
}

/** A digest of C − A B followed by a triangular solve. A piece that is done twice, or not at all, changes it. */
export function digest(n = 400) {
  const c = filled(n, 1);
  onStaged([c, filled(n, 2), filled(n, 3)], (space, z, a, b) => {
    space.kernels.addProduct(z, a, b, -1);
    solveTriangle(space, a, z, false, true);
  });
  return new Int32Array(c.data.buffer).reduce((hash, word) => (Math.imul(hash, 31) + word) | 0, 0);
}

let pieces = 0;

/** Whether a worker has done a piece, or in WASM has copied one into its stage, since this was last asked. */
export function wasHelped() {
  if (backend().kernels === "addon") {
    const before = pieces;
    pieces = loadAddon().helped();
    return pieces > before;
  }
  const { memory, stages = [] } = activeHeap() ?? {};
  const heads = stages.map((stage) => new Uint8Array(memory.buffer, stage, 256));
  const helped = heads.some((head) => head.some(Boolean));
  for (const head of heads) head.fill(0);
  return helped;
}

/** Repeats a job, without returning to the event loop, until `done`. Gives the distinct results. */
export function repeatUntil(done, job = digest) {
  const results = new Set();
  for (const end = Date.now() + 60_000; Date.now() < end; ) {
    results.add(job());
    if (done()) return [...results];
  }
  throw new Error("The workers never took a piece.");
}
