import {
  addTimesVector,
  type Entries,
  isFullStorage,
  largestModulus,
  multiplyMatrices,
  vectorView,
} from "@linsys/core/internal";
import { Residual } from "./residual.ts";

/** r = b − A x, measured against ‖A‖∞ ‖x‖∞ alone. With no |A||x| to sum, a full A goes to the kernels. */
export class NormwiseResidual extends Residual {
  constructor(
    a: Entries,
    private readonly normInf: number,
  ) {
    super(a);
  }

  override compute(b: Float64Array, x: Float64Array): void {
    const { a, r } = this;
    const { rows: n, complex } = a;
    r.set(b);
    if (isFullStorage(a)) {
      multiplyMatrices(vectorView(r, complex, n), a.view(), vectorView(x, complex, n), -1, 1);
    } else {
      addTimesVector(a, x, r, -1);
    }
    this.w.fill(this.normInf * largestModulus(x, complex));
    this.measure();
  }
}
