// The functions that are written by hand and not generated, for the index of names. Each is its names, then its arguments.

const FULL = "matrix, diag, m, n, a, lda";
const FULL_IN_C = "order, matrix, diag, m, n, a, pda";
const LABELS = "title, labrow, rlabs, labcol, clabs, ncols, indent";

export interface FurtherName {
  form: "Fortran" | "C" | "Toolbox" | "fl90" | "All";
  names: string;
  call: string;
  purpose: string;
}

const rows: [FurtherName["form"], string, string, string][] = [
  [
    "Fortran",
    "f04faf",
    "(job, n, d, e, b, ifail)",
    "Solves a real positive definite tridiagonal system by elimination from both ends.",
  ],
  [
    "fl90",
    "nag_gen_lin_sol",
    "(a, b, { trans, bwd_err, fwd_err, rcond, pivot, error })",
    "Solves a general system.",
  ],
  [
    "fl90",
    "nag_gen_lin_fac",
    "(a, pivot, { rcond_inf, rcond_1, det_frac, det_exp, error })",
    "Computes the LU factorization.",
  ],
  [
    "fl90",
    "nag_gen_lin_sol_fac",
    "(a_fac, pivot, b, { trans, bwd_err, fwd_err, a, error })",
    "Solves from the LU factors.",
  ],
  [
    "fl90",
    "nag_tri_lin_sol",
    "(uplo, a, b, { unit_diag, trans, bwd_err, fwd_err, error })",
    "Solves a triangular system.",
  ],
  [
    "fl90",
    "nag_tri_lin_cond",
    "(uplo, a, { unit_diag, one_norm, error })",
    "Returns the reciprocal condition number of a triangle.",
  ],
  [
    "fl90",
    "nag_tri_mat_det",
    "(uplo, a, det_frac, det_exp, { unit_diag, error })",
    "Computes the determinant of a triangle.",
  ],
  ["fl90", "nag_set_error", "({ halt_level, print_level })", "Returns an `error` argument."],
  [
    "fl90",
    "nag_write_gen_mat",
    "(a, { title, format, int_row_labels, int_col_labels, row_labels, col_labels, cmplx_form, rec_len, indent, error })",
    "Prints a matrix.",
  ],
  ["Fortran", "x04caf", `(${FULL}, title, ifail)`, "Prints a real matrix."],
  ["Fortran", "x04daf", `(${FULL}, title, ifail)`, "Prints a complex matrix."],
  ["Fortran", "x04cbf", `(${FULL}, form, ${LABELS}, ifail)`, "Prints a real matrix in a chosen format."],
  [
    "Fortran",
    "x04dbf",
    `(${FULL}, usefrm, form, ${LABELS}, ifail)`,
    "Prints a complex matrix in a chosen format.",
  ],
  ["Fortran", "x04ccf", "(uplo, diag, n, a, title, ifail)", "Prints a real packed triangle."],
  ["Fortran", "x04dcf", "(uplo, diag, n, a, title, ifail)", "Prints a complex packed triangle."],
  ["C", "nag_gen_real_mat_print x04cac", `(${FULL_IN_C}, title, outfile, fail)`, "Prints a real matrix."],
  [
    "C",
    "nag_gen_complx_mat_print x04dac",
    `(${FULL_IN_C}, title, outfile, fail)`,
    "Prints a complex matrix.",
  ],
  [
    "C",
    "nag_gen_complx_mat_print_comp x04dbc",
    `(${FULL_IN_C}, cmplxform, form, ${LABELS}, outfile, fail)`,
    "Prints a complex matrix in a chosen format.",
  ],
  [
    "Toolbox",
    "x04ca nag_file_print_matrix_real_gen",
    "[ifail] = (matrix, diag, a, title; m, n)",
    "Prints a real matrix.",
  ],
  [
    "Toolbox",
    "x04db nag_file_print_matrix_complex_gen_comp",
    "[ifail] = (matrix, diag, a, usefrm, form, title, labrow, labcol, ncols, indent; m, n, rlabs, clabs)",
    "Prints a complex matrix in a chosen format.",
  ],
  [
    "Toolbox",
    "x04dc nag_file_print_matrix_complex_packed",
    "[ifail] = (uplo, diag, n, a, title)",
    "Prints a complex packed triangle.",
  ],
  ["Fortran", "x02ajf", "()", "Returns the machine precision, 2⁻⁵³."],
  ["Toolbox", "x02aj", "()", "Returns the machine precision."],
  ["C", "nag_machine_precision X02AJC", "constant", "The machine precision."],
  ["C", "nag_enum_name_to_value x04nac", "(enum_name)", "Returns an enum member's value, or -1."],
  ["C", "nag_enum_value_to_name x04nbc", "(enum_value)", "Returns an enum member's name, or null."],
  ["C", "nag_error_name_to_code x04ncc", "(error_name)", "Returns an error code, or -1."],
  ["C", "nag_code_to_error_name x04ndc", "(code)", "Returns an error code's name, or null."],
  ["C", "NagError", "()", "With `new`, makes a `fail` argument."],
  ["C", "INIT_FAIL", "(fail)", "Clears `fail`, with printing off."],
  ["C", "SET_FAIL", "(fail)", "Clears `fail`, with printing on."],
  ["Toolbox", "nag_int", "(value)", "Rounds a number or an array to integers."],
  [
    "Fortran",
    "setXerbla",
    "(handler)",
    "Reports illegal arguments of BLAS, LAPACK, F06 and F07 routines to a handler.",
  ],
  ["All", "setOutput", "(handler)", "Redirects matrices and messages."],
];

export const furtherNames: FurtherName[] = rows.map(([form, names, call, purpose]) => ({
  form,
  names,
  call,
  purpose,
}));
