// The factors of LU, by columns or by fronts. The analysis is left out, and `refactor` makes it again.
import { groupKeys } from "@linsys/core/internal";
import type { Factors, FactorsFormat, Reader, Writer } from "@linsys/refine/internal";
import type { FrontalLu } from "../frontal-lu/factor.ts";
import type { SparseLuFactors } from "../lu/method.ts";
import type { Triangle, Triangles } from "../lu/triangles.ts";
import { readFactor, readPanels, writeFactor, writePanels } from "./fronts.ts";
import { keptSparse, readPartition, readRows, readSparse, readStarts, writeSparse } from "./pattern.ts";

function writeTriangle(out: Writer, name: string, { starts, rows, values }: Triangle): void {
  out.integers(`${name}.starts`, starts);
  out.integers(`${name}.rows`, rows);
  out.floats(name, values);
}

/** The rows of column k lie from `first(k)` to `end(k)` − 1. */
function readTriangle(
  input: Reader,
  name: string,
  f: Factors,
  first: (k: number) => number,
  end: (k: number) => number,
): Triangle {
  const starts = readStarts(input, `${name}.starts`, f.n);
  const rows = readRows(input, `${name}.rows`, starts, f.n, first, end);
  return { starts, rows, values: input.elements(name, f, rows.length) };
}

function writeTriangles(out: Writer, t: Triangles): void {
  out.integers("rowSteps", t.rowSteps);
  out.integers("order", t.colOrder);
  out.integers("blocks", t.blockStarts);
  for (const name of ["lower", "upper"] as const) writeTriangle(out, name, t[name]);
  out.floats("diagonal", t.pivots);
}

function readTriangles(input: Reader, f: Factors): Triangles {
  const { n } = f;
  const [rowSteps, colOrder] = [input.permutation("rowSteps", n), input.permutation("order", n)];
  const blockStarts = readPartition(input, "blocks", n);
  const blockOf = groupKeys(blockStarts);
  const lower = readTriangle(
    input,
    "lower",
    f,
    (k) => k + 1,
    (k) => blockStarts[blockOf[k] + 1],
  );
  const upper = readTriangle(
    input,
    "upper",
    f,
    () => 0,
    (k) => k,
  );
  return { rowSteps, colOrder, blockStarts, lower, upper, pivots: input.elements("diagonal", f, n) };
}

function writeFrontal(out: Writer, f: Factors, frontal: FrontalLu): void {
  out.integers("rowOrder", frontal.rowOrder);
  out.integers("order", frontal.colOrder);
  out.integers("fronts.blocks", frontal.blockFronts);
  writePanels(out, frontal.panels);
  for (const name of ["lower", "upper"] as const) writeFactor(out, name, f, frontal.panels, frontal[name]);
  writeTriangle(out, "above", frontal.above);
}

function readFrontal(input: Reader, f: Factors): FrontalLu {
  const panels = readPanels(input, f.n);
  const blockFronts = readPartition(input, "fronts.blocks", panels.pivotStarts.length - 1);
  const blockStarts = blockFronts.map((s) => panels.pivotStarts[s]);
  const blockOf = groupKeys(blockStarts);
  return {
    rowOrder: input.permutation("rowOrder", f.n),
    colOrder: input.permutation("order", f.n),
    blockFronts,
    panels,
    lower: readFactor(input, "lower", f, panels),
    upper: readFactor(input, "upper", f, panels),
    above: readTriangle(
      input,
      "above",
      f,
      () => 0,
      (k) => blockStarts[blockOf[k]],
    ),
  };
}

export const luFactors: FactorsFormat<SparseLuFactors> = {
  write(out, f) {
    writeSparse(out, f);
    if (f.triangles) writeTriangles(out, f.triangles);
    if (f.frontal) writeFrontal(out, f, f.frontal);
  },
  read: (input, common) => ({
    ...readSparse(input, common),
    triangles: common.info || input.has("fronts.blocks") ? undefined : readTriangles(input, common),
    frontal: input.optional("fronts.blocks", () => readFrontal(input, common)),
  }),
  kept: { sparse: keptSparse },
};
