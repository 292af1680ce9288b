// Factors that are stored by fronts. Each column is saved from its diagonal down, so the width of the rectangles in
// memory is no part of the format. The analysis is left out, and `refactor` makes it again.
import { allocate, type FloatArray, integers } from "@linsys/core/internal";
import {
  copySlots,
  type Factors,
  type FactorsFormat,
  type Reader,
  readColumns,
  type Writer,
  writeColumns,
} from "@linsys/refine/internal";
import { type SparseLdlFactors, sparseLdlMethod } from "../ldl/method.ts";
import { bandOfBlocks } from "../ldl/solve.ts";
import { eachColumn, type PanelFactor, type Panels, panelElements } from "../multifrontal/panels.ts";
import type { SymmetricFactors } from "../multifrontal/symmetric.ts";
import { keptSparse, readPartition, readRows, readSparse, readStarts, writeSparse } from "./pattern.ts";

type Shape = Omit<Panels, "valueStarts">;

/** Visits each front, with its order and its number of pivots. */
function eachFront(
  { pivotStarts, borderStarts }: Shape,
  visit: (size: number, pivots: number, s: number) => void,
): void {
  for (let s = 0; s + 1 < pivotStarts.length; s++) {
    const pivots = pivotStarts[s + 1] - pivotStarts[s];
    visit(pivots + borderStarts[s + 1] - borderStarts[s], pivots, s);
  }
}

function countOf(shape: Shape): number {
  let count = 0;
  eachFront(shape, (size, pivots) => {
    count += pivots * (size - (pivots - 1) / 2);
  });
  return count;
}

/** Copies between the rectangles and the list of their entries. */
function transfer(
  { complex }: Factors,
  panels: Panels,
  values: FloatArray,
  list: FloatArray,
  saving: boolean,
): void {
  const width = complex ? 2 : 1;
  let listed = 0;
  eachColumn(panels, (_k, _front, at, count) => {
    if (saving) copySlots(list, listed, values, at * width, count * width);
    else copySlots(values, at * width, list, listed, count * width);
    listed += count * width;
  });
}

export function writePanels(out: Writer, { pivotStarts, borderStarts }: Panels): void {
  out.integers("fronts.pivots", pivotStarts);
  out.integers("fronts.borders", borderStarts);
}

/** Until `readFactor` has found the entries of a factor, the `valueStarts` may have overflowed. */
export function readPanels(input: Reader, n: number): Panels {
  const pivotStarts = readPartition(input, "fronts.pivots", n);
  const shape = { pivotStarts, borderStarts: readStarts(input, "fronts.borders", pivotStarts.length - 1) };
  const valueStarts = integers(pivotStarts.length);
  eachFront(shape, (size, pivots, s) => {
    valueStarts[s + 1] = valueStarts[s] + panelElements(size, pivots);
  });
  return { ...shape, valueStarts };
}

export function writeFactor(
  out: Writer,
  name: string,
  f: Factors,
  panels: Panels,
  { border, values }: PanelFactor,
): void {
  out.integers(`${name}.rows`, border.subarray(0, panels.borderStarts.at(-1)));
  out.field(name, f.single ? "f" : "d", countOf(panels) * (f.complex ? 2 : 1), (list) =>
    transfer(f, panels, values, list, true),
  );
}

export function readFactor(input: Reader, name: string, f: Factors, panels: Panels): PanelFactor {
  const { pivotStarts, borderStarts, valueStarts } = panels;
  const border = readRows(input, `${name}.rows`, borderStarts, f.n, (s) => pivotStarts[s + 1]);
  const list = input.borrowElements(name, f, countOf(panels));
  const values = allocate(f, valueStarts[valueStarts.length - 1] >>> 0);
  transfer(f, panels, values, list, false);
  return { border, values };
}

export const choleskyFactors: FactorsFormat<SymmetricFactors> = {
  write(out, f) {
    writeSparse(out, f);
    out.integers("order", f.order);
    writePanels(out, f.panels);
    writeFactor(out, "lower", f, f.panels, f.lower);
  },
  read(input, common) {
    const [order, panels] = [input.permutation("order", common.n), readPanels(input, common.n)];
    return { ...readSparse(input, common), order, panels, lower: readFactor(input, "lower", common, panels) };
  },
  kept: { sparse: keptSparse },
};

export const ldlFactors: FactorsFormat<SparseLdlFactors> = {
  write(out, f) {
    choleskyFactors.write(out, f);
    writeColumns(out, "blocks", bandOfBlocks(f));
  },
  read(input, common) {
    const { n, tag } = common;
    const f = {
      ...choleskyFactors.read(input, common),
      hermitian: tag === sparseLdlMethod.tag,
      blocks: allocate(common, 2 * n),
    };
    const d = bandOfBlocks(f);
    readColumns(input, "blocks", common, d, () => d);
    return f;
  },
  kept: { sparse: keptSparse },
};
