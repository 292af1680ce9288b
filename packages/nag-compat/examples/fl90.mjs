// The fl90 interface: determinant, condition number and solution of a triangular system, with module 5.3.
import {
  nag_tri_lin_cond,
  nag_tri_lin_sol,
  nag_tri_mat_det,
  nag_write_gen_mat,
} from "@linsys/nag-compat/fl90";

const a = [
  [4.3, 0, 0, 0],
  [-3.96, -4.87, 0, 0],
  [0.4, 0.31, -8.02, 0],
  [-0.27, 0.07, -5.95, 0.12],
];
const b = [
  [-12.9, -21.5],
  [16.75, 14.93],
  [-17.55, 6.33],
  [-11.04, 8.09],
];

// An output is asked for by passing an array for it. b is overwritten by the solution.
const [det_frac, det_exp, fwd_err] = [[], [], []];
nag_tri_mat_det("L", a, det_frac, det_exp);
const rcond = nag_tri_lin_cond("L", a);
nag_tri_lin_sol("L", a, b, { fwd_err });

nag_write_gen_mat(b, { title: "X", int_col_labels: true });
console.log(
  `determinant ${(det_frac[0] * 2 ** det_exp[0]).toFixed(2)}, condition number ${(1 / rcond).toFixed(0)}`,
);
console.log(`error bounds ${fwd_err.map((bound) => bound.toExponential(1)).join(" and ")}`);
