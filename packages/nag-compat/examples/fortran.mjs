// The Fortran interface: a symmetric indefinite system with F04BHF.
import { f04bhf, x04caf } from "@linsys/nag-compat/fortran";

const n = 4;
const nrhs = 2;
// Arrays go column by column. Only the upper triangle of A is read.
const a = Float64Array.from(
  [
    [-1.81, 0, 0, 0],
    [2.06, 1.15, 0, 0],
    [0.63, 1.87, -0.21, 0],
    [-1.15, 4.2, 3.87, 2.07],
  ].flat(),
);
const b = Float64Array.of(0.96, 6.07, 8.38, 9.5, 3.93, 19.25, 9.9, 27.85);
const ipiv = new Int32Array(n);

// A scalar that is written is an array of one element. With ifail = 0, a failure throws.
const rcond = [0];
const errbnd = [0];
f04bhf("Upper", n, nrhs, a, n, ipiv, b, n, rcond, errbnd, [0]);

x04caf("General", " ", n, nrhs, b, n, "X", [0]);
console.log(`condition number ${(1 / rcond[0]).toFixed(0)}, error bound ${errbnd[0].toExponential(1)}`);
