// The program that phases.ts runs.
import { basename } from "node:path";
import { sparse } from "@linsys/core";
import { type CompressedColumns, eachEntry, readMatrix } from "@linsys/core/internal";
import * as ours from "@linsys/sparse/internal";
import { race } from "../race.ts";
import { median } from "../row.ts";
import { cholmod, cholmodArguments, klu, suiteSparseLibrary, umfpack } from "./suitesparse.ts";
import { MODELS, readCompressed } from "./system.ts";

async function load(name: string): Promise<CompressedColumns> {
  if (!(name in MODELS)) return (await readCompressed(name)) as CompressedColumns;
  return readMatrix("a", sparse(MODELS[name as keyof typeof MODELS]())) as CompressedColumns;
}

function library(name: string): NonNullable<ReturnType<typeof suiteSparseLibrary>> {
  const found = suiteSparseLibrary(name);
  if (!found) throw new Error("Set LINSYS_SUITESPARSE to the folder of SuiteSparse's libraries.");
  return found;
}

/** Prints our time, and its ratio to theirs. `sizes` gives our entries and theirs. */
function compare(phase: string, own: () => unknown, theirs: () => unknown, sizes: () => number[]): void {
  const check = (): void => {};
  const { samples, seconds = 0 } = race(
    { ours: { run: own, check }, references: [{ run: theirs, check }] },
    3,
  );
  const [ratio, least, most] = [median(samples), Math.min(...samples), Math.max(...samples)].map((x) =>
    x.toFixed(2),
  );
  const [size, peerSize] = sizes();
  const time = `${(1000 * seconds).toFixed(2).padStart(8)} ms  ${ratio} (${least} to ${most})`;
  console.log(
    `  ${phase.padEnd(38)}${time.padEnd(36)}${String(size).padStart(9)}  ${(size / peerSize).toFixed(2)}`,
  );
}

function compareSymmetric(a: CompressedColumns): void {
  const graph = (): ReturnType<typeof ours.graphOf> => ours.graphOf(a, { uplo: "lower" });
  const order = new Int32Array(a.cols);
  const amd = library("amd")("int amd_order(int, void *, void *, void *, void *, void *)");
  const metis = library("cholmod")("int cholmod_metis(void *, void *, size_t, int, void *, void *)");
  const [matrix, common] = cholmodArguments(a, library("cholmod"));
  for (const [ordering, peer, theirs] of [
    ["minimum-degree", "AMD", () => amd(a.cols, a.colStarts, a.rowIndices, order, null, null)],
    ["nested-dissection", "METIS", () => metis(matrix, null, 0, 0, order, common)],
  ] as const) {
    const own = (): number => ours.analyseSymmetric(graph(), { ordering }).entries;
    compare(`${ordering} and counts, ${peer}`, own, theirs, () => [
      own(),
      ours.analyseSymmetric(graph(), { ordering: order }).entries,
    ]);
  }
  const peer = cholmod(a);
  if (!peer) return;
  const theirs = (): void => {
    peer.free();
    peer.analyse();
  };
  const own = (): unknown => ours.assemblyTree(ours.analyseSymmetric(graph()));
  compare("whole analysis, CHOLMOD", own, theirs, () => [
    ours.analyseSymmetric(graph()).entries,
    peer.entries(),
  ]);
}

/** Our entries are those predicted for pivots on the transversal, and theirs are counted after pivoting. */
function compareUnsymmetric(a: CompressedColumns): void {
  const n = a.cols;
  const btf = library("btf")(
    "int btf_order(int, void *, void *, double, void *, void *, void *, void *, void *, void *)",
  );
  const outputs = [new Float64Array(1), ...[n, n, n + 1, 1, 5 * n].map((count) => new Int32Array(count))];
  const theirBlocks = (): number => btf(n, a.colStarts, a.rowIndices, 0, ...outputs) as number;
  const ownBlocks = (): number =>
    ours.blockTriangularForm(a, ours.maximumTransversal(a).colOfRow).blockStarts.length - 1;
  compare("transversal and blocks, BTF", ownBlocks, theirBlocks, () => [ownBlocks(), theirBlocks()]);

  const own = (fronts: boolean): number => {
    const { analysis, entries } = ours.analyseUnsymmetric(a, ours.maximumTransversal(a).colOfRow, {
      leastSymmetry: 0,
    });
    if (fronts) ours.assemblyTree(analysis);
    return entries;
  };
  for (const peer of [klu(a), umfpack(a)]) {
    if (!peer) continue;
    const theirs = (): void => {
      peer.free();
      peer.analyse();
    };
    compare(
      `whole analysis, ${peer.name}`,
      () => own(peer.name !== "KLU"),
      theirs,
      () => {
        peer.factor();
        return [own(false), peer.entries()];
      },
    );
  }
}

console.log(`${"Phase, peer".padEnd(44)}Time     ÷ the peer's (range)   Entries or blocks, ÷ the peer's`);
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(MODELS)) {
  const a = await load(name);
  console.log(basename(name));
  let symmetric = true;
  eachEntry(a, (i, j, re) => {
    symmetric &&= re === a.re(j, i);
  });
  (symmetric ? compareSymmetric : compareUnsymmetric)(a);
}
