// Scaling by powers of two, which changes no digit. Lines are balanced by their sums, which
// minimises the condition number over all row scalings (van der Sluis).
import {
  doubles,
  type Entries,
  exponentOf,
  powerOfTwo,
  type Scaling,
  scaled,
  withDoubles,
  within,
} from "@linsys/core/internal";
import type { Method } from "../method.ts";
import { type LineSums, type Survey, survey } from "./survey.ts";

/** A matrix with its scaling applied. */
export interface Equilibrated {
  readonly scaling: Scaling | undefined;
  readonly entries: Entries;
  readonly norm1: number;
  readonly normInf: number;
}

/** Lines whose sums are within this factor of each other are left as they are. */
const SPREAD = 16;
/** Symmetric scaling halves the imbalance in exponents at each pass, so this covers the whole range. */
const SYMMETRIC_PASSES = 12;

/** Whether sums are alike, and so far from the ends of the range that no product or quotient can reach them. */
function balanced({ least, most }: LineSums, single: boolean): boolean {
  const edge = single ? 1e9 : 1e30;
  return most <= SPREAD * least && most < edge && most > 1 / edge;
}

/** Divides each scale by its sum, or by the square root of that, to the nearest power of two. */
function absorb(scales: Float64Array, sums: Float64Array, root: boolean): void {
  for (let i = 0; i < scales.length; i++) {
    if (sums[i] === 0) continue;
    const exponent = exponentOf(sums[i]);
    scales[i] = powerOfTwo(exponentOf(scales[i]) - (root ? (exponent + 1) >> 1 : exponent));
  }
}

/** Scales that are all `value`; symmetric ones are one array. */
export function uniformScaling(n: number, value: number, symmetric: boolean): Scaling {
  const rows = doubles(n).fill(value);
  return { rows, cols: symmetric ? rows : doubles(n).fill(value) };
}

export function asGiven(a: Entries, { rows, cols }: Survey): Equilibrated {
  return { scaling: undefined, entries: a, norm1: cols.most, normInf: rows.most };
}

/** Balances a finite square matrix, starting from `scaling`, which it updates. `given` is the survey of A itself. */
export function equilibrate(
  a: Entries,
  given: Survey,
  kind: Method["kind"],
  single: boolean,
  scaling?: Scaling,
): Equilibrated {
  const n = a.rows;
  const symmetric = kind !== "general";
  let entries = scaled(a, scaling);
  let state = scaling ? survey(entries) : given;
  const adjust = (side: keyof Scaling, sums: Float64Array): void => {
    if (!scaling) {
      scaling = uniformScaling(n, 1, symmetric);
      entries = scaled(a, scaling);
    }
    absorb(scaling[side], sums, symmetric);
    state = survey(entries);
  };

  if (kind === "definite") {
    // A unit diagonal is within a factor n of the best scaling, whatever the units.
    withDoubles((zeros) => {
      const diagonal = survey(within(entries, 0, 0), zeros).rows;
      if (n > 0 && !balanced(diagonal, single)) adjust("rows", diagonal.sums);
    });
  } else if (symmetric) {
    for (let pass = 0; n > 0 && pass < SYMMETRIC_PASSES && !balanced(state.rows, single); pass++)
      adjust("rows", state.rows.sums);
  } else if (n > 0) {
    // A sum that overflowed takes two passes.
    if (!Number.isFinite(state.rows.most)) adjust("rows", state.rows.sums);
    if (!balanced(state.rows, single)) adjust("rows", state.rows.sums);
    if (!balanced(state.cols, single)) adjust("cols", state.cols.sums);
  }
  return { scaling, entries, norm1: state.cols.most, normInf: state.rows.most };
}
