// The factors of the left-looking LU. The pattern of A goes with them, so that `refactor` can tell whether their pivots apply.
import { groupKeys } from "@linsys/core/internal";
import type { Factors, FactorsFormat, Reader, Writer } from "@linsys/refine/internal";
import type { SparseLuFactors } from "../lu/method.ts";
import type { Triangle, Triangles } from "../lu/triangles.ts";
import {
  keptSparse,
  readPartition,
  readPattern,
  readRows,
  readSparse,
  readStarts,
  writePattern,
  writeSparse,
} from "./pattern.ts";

function writeTriangles(out: Writer, t: Triangles): void {
  out.integers("rowSteps", t.rowSteps);
  out.integers("order", t.colOrder);
  out.integers("blocks", t.blockStarts);
  for (const name of ["lower", "upper"] as const) {
    out.integers(`${name}.starts`, t[name].starts);
    out.integers(`${name}.rows`, t[name].rows);
    out.floats(name, t[name].values);
  }
  out.floats("diagonal", t.pivots);
}

function readTriangles(input: Reader, f: Factors): Triangles {
  const { n } = f;
  const [rowSteps, colOrder] = [input.permutation("rowSteps", n), input.permutation("order", n)];
  const blockStarts = readPartition(input, "blocks", n);
  const blockOf = groupKeys(blockStarts);
  const triangle = (name: string, first: (k: number) => number, end: (k: number) => number): Triangle => {
    const starts = readStarts(input, `${name}.starts`, n);
    const rows = readRows(input, `${name}.rows`, starts, n, first, end);
    return { starts, rows, values: input.elements(name, f, rows.length) };
  };
  const lower = triangle(
    "lower",
    (k) => k + 1,
    (k) => blockStarts[blockOf[k] + 1],
  );
  const upper = triangle(
    "upper",
    () => 0,
    (k) => k,
  );
  return { rowSteps, colOrder, blockStarts, lower, upper, pivots: input.elements("diagonal", f, n) };
}

export const luFactors: FactorsFormat<SparseLuFactors> = {
  write(out, f) {
    writeSparse(out, f);
    writePattern(out, "pattern", f.pattern);
    if (f.triangles) writeTriangles(out, f.triangles);
  },
  read: (input, common) => ({
    ...readSparse(input, common),
    pattern: readPattern(input, "pattern", common.n),
    triangles: common.info ? undefined : readTriangles(input, common),
  }),
  kept: { sparse: keptSparse },
};
