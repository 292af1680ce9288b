import {
  addTimesVector,
  type Columns,
  type Entries,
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
    if ((a as Columns).curve === 0 && a.below === n - 1 && a.above === n - 1) {
      multiplyMatrices(vectorView(r, complex, n), (a as Columns).view(), vectorView(x, complex, n), -1, 1);
    } else {
      addTimesVector(a, x, r, -1);
    }
    this.w.fill(this.normInf * largestModulus(x, complex));
    this.measure();
  }
}
