// The C interface: a Hermitian positive definite tridiagonal system, solved and then refined with f07jvc.
import {
  NAGERR_DEFAULT,
  Nag_BracketForm,
  Nag_GeneralMatrix,
  Nag_IntegerLabels,
  Nag_Lower,
  Nag_NonUnitDiag,
  Nag_NoTrans,
  Nag_RowMajor,
  NagError,
  NE_NOERROR,
  nag_gen_complx_mat_print_comp,
  nag_zge_copy,
  nag_zptrfs,
  nag_zpttrf,
  nag_zpttrs,
} from "@linsys/nag-compat/c";

const order = Nag_RowMajor;
const n = 4;
const nrhs = 2;
const d = Float64Array.of(16, 41, 46, 21);
// A complex element is its real part, then its imaginary part.
const e = Float64Array.of(16, 16, 18, -9, 1, -4);
const b = Float64Array.from(
  [
    [64, 16, -16, -32],
    [93, 62, 61, -66],
    [78, -80, 71, -74],
    [14, -27, 35, 15],
  ].flat(),
);
const [df, ef, x] = [d.slice(), e.slice(), new Float64Array(b.length)];
const [ferr, berr] = [new Float64Array(nrhs), new Float64Array(nrhs)];

// With NAGERR_DEFAULT a failure throws. With a NagError it returns, and the caller looks at the code.
nag_zge_copy(order, Nag_NoTrans, n, nrhs, b, nrhs, x, nrhs, NAGERR_DEFAULT);
const fail = new NagError();
nag_zpttrf(n, df, ef, fail);
if (fail.code !== NE_NOERROR) throw new Error(fail.message);
nag_zpttrs(order, Nag_Lower, n, nrhs, df, ef, x, nrhs, NAGERR_DEFAULT);
nag_zptrfs(order, Nag_Lower, n, nrhs, d, e, df, ef, b, nrhs, x, nrhs, ferr, berr, NAGERR_DEFAULT);

const matrix = [order, Nag_GeneralMatrix, Nag_NonUnitDiag, n, nrhs, x, nrhs];
const labels = [Nag_IntegerLabels, 0, Nag_IntegerLabels, 0];
nag_gen_complx_mat_print_comp(...matrix, Nag_BracketForm, "%7.4f", "X", ...labels, 80, 0, 0, NAGERR_DEFAULT);
console.log(`error bounds ${Array.from(ferr, (bound) => bound.toExponential(1)).join(" and ")}`);
