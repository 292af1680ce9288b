// Module nag_examples_io.

/** Fortran's unit number for standard input. */
export const nag_std_in = 5;

/** Fortran's unit number for standard output. */
export const nag_std_out = 6;
