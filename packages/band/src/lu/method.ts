import {
  type Columns,
  type ElementType,
  type Entries,
  largestEntry,
  type Transpose,
  type View,
} from "@linsys/core/internal";
import { type Determinant, type Method, StoredFactors } from "@linsys/refine/internal";
import { BandQrFactors } from "../qr/factors.ts";
import { bandScope, loadBand } from "../shared/storage.ts";
import type { BandShape } from "../shared/window.ts";
import { bandLuWork, factorBandLu, solveBandLu } from "./in-place.ts";

/** The factors of `factorBandLu`, for a square matrix. */
export class BandLuFactors extends StoredFactors {
  constructor(
    readonly lu: Columns,
    readonly pivots: Int32Array,
    readonly info = 0,
  ) {
    super(lu.rows, lu);
  }

  solve(b: View, transpose: Transpose): void {
    solveBandLu(this.lu, this.pivots, b, transpose);
  }

  determinant(product: Determinant): void {
    product.multiplyAll(this.lu.view().diagonal());
    product.permute(this.pivots, this.n);
  }

  largestEntry(): number {
    return largestEntry(this.lu.withBand(0, this.lu.above));
  }
}

/** The band of A, widened for the fill-in of row swaps or reflections. */
function withFill({ rows, cols, below, above }: Entries, { complex, single }: ElementType): BandShape {
  return { rows, cols, below, above: below + above, complex, single };
}

const workOf = ({ rows, cols, below, above }: Entries): number =>
  bandLuWork({ rows, cols, below, above: below + above });

/** Partial pivoting can double the entries at each of kl steps and more; reflections let nothing grow. */
const bandQrMethod: Method = {
  name: "band-lu",
  kind: "general",
  work: workOf,
  factor: (a, type, storage) => new BandQrFactors(loadBand(a, withFill(a, type), storage, true), storage),
};

export const bandLuMethod: Method<BandLuFactors> = {
  name: "band-lu",
  kind: "general",
  mixed: true,
  stabler: bandQrMethod,
  work: workOf,
  scope: (a, type, _rightHandSides, job) => bandScope(withFill(a, type), workOf(a), job),
  factor(a, type, storage) {
    const [lu, pivots] = [loadBand(a, withFill(a, type), storage), storage.integers(a.rows)];
    return new BandLuFactors(lu, pivots, factorBandLu(lu, pivots));
  },
};
