// LU of a front. A column's pivot is its largest entry among the fully summed rows, and must be at least a fraction of its
// largest in any row. Otherwise the column is delayed, along with one of those rows.
import type { Workspace } from "@linsys/core/internal";
import { divideByPivot, exchangeLabels, slotOf, solveRows, updateColumns } from "../multifrontal/front.ts";
import { type Pivoting, tryCandidates } from "../multifrontal/pivoting.ts";
import { frontLoops } from "../multifrontal/twins.ts";
import { type Front, type FrontRule, Update } from "../multifrontal/types.ts";

function update(space: Workspace, front: Front, first: number, last: number, from: number, to: number): void {
  if (from === to) return;
  solveRows(space, front, first, last, from, to);
  updateColumns(space, front, Update.General, first, last, from, to);
}

function exchangeColumns(front: Front, i: number, j: number): void {
  const { width, size } = front;
  frontLoops(front).exchange(front, slotOf(front, 0, i), width, slotOf(front, 0, j), width, size);
  exchangeLabels(front.cols, i, j);
}

/** Makes the multipliers of column j, if it has a pivot. A column of zeros takes a zero. */
function pivotColumn(space: Workspace, front: Front, j: number, threshold: number): boolean {
  const { largest, largestSize, sizeAt, exchange } = frontLoops(front);
  const { width, stride, size, summed } = front;
  const diagonal = slotOf(front, j, j);
  const at = largest(front, diagonal, width, summed - j);
  const pivot = sizeAt(front, at);
  if (pivot < threshold * largestSize(front, slotOf(front, summed, j), width, size - summed)) return false;
  if (at !== diagonal) {
    const i = j + ((at - diagonal) >> (width - 1));
    exchange(front, slotOf(front, j, 0), stride, slotOf(front, i, 0), stride, size);
    exchangeLabels(front.rows, i, j);
  }
  if (pivot === 0) front.info ||= front.cols[j] + 1;
  else divideByPivot(space, front, j);
  return true;
}

/** P A Q = L U, with no multiplier above 1 ÷ `threshold`. */
export function luRule(threshold: number): FrontRule {
  const pivoting: Pivoting = {
    leafWidth: 1,
    leaf: (space, front, from, to) => from + +(from < to && pivotColumn(space, front, from, threshold)),
    update,
    exchange: exchangeColumns,
  };
  return {
    symmetric: false,
    pivoting: true,
    eliminate(space, front) {
      const { summed, size } = front;
      let done = 0;
      for (let before = -1; before < done && done < summed; ) {
        before = done;
        done = tryCandidates(space, front, pivoting, done, summed);
      }
      update(space, front, 0, done, summed, size);
      return done;
    },
  };
}
