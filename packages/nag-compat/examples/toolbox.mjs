// The Toolbox interface: a general system, factored with f07ad and solved with f07ae.
import { f07ad, f07ae, x04ca } from "@linsys/nag-compat/toolbox";

const a = [
  [1.8, 2.88, 2.05, -0.89],
  [5.25, -2.95, -0.95, -3.8],
  [1.58, -2.69, -2.9, -1.04],
  [-1.11, -0.66, -0.59, 0.8],
];
const b = [
  [9.52, 18.47],
  [24.35, 2.25],
  [0.77, -13.28],
  [-6.22, -6.21],
];

// The inputs are not changed, and the outputs come as an array.
const [lu, ipiv, info] = f07ad(a);
if (info > 0) throw new Error(`Pivot ${info} is zero.`);
const [x] = f07ae("N", lu, ipiv, b);

x04ca("General", " ", x, "X");
console.log(`pivots ${ipiv.join(" ")}`);
