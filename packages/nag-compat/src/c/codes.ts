// NAG's numbers are known for NE_NOERROR, NE_BAD_PARAM and NE_SINGULAR. Those from 9001 are this package's own.

/** Success. */
export const NE_NOERROR = 0;
/** An argument has an illegal value, such as a member of the wrong enum. */
export const NE_BAD_PARAM = 70;
/** A pivot or diagonal entry is exactly zero. `errnum` is its index, from 1. */
export const NE_SINGULAR = 366;
/** One integer is out of range. */
export const NE_INT = 9001;
/** A constraint on two integers is broken. */
export const NE_INT_2 = 9002;
/** A constraint on three or more integers is broken. */
export const NE_INT_3 = 9003;
/** A real number is out of range. */
export const NE_REAL = 9004;
/** Warning from an expert driver: `rcond` is below machine precision. The results are still returned. */
export const NE_SINGULAR_WP = 9005;
/** The leading minor of order `errnum` is not positive definite: from drivers, `?pttrf` and `?..equ`. */
export const NE_MAT_NOT_POS_DEF = 9006;
/** The leading minor of order `errnum` is not positive definite: from Cholesky factorizations and F04. */
export const NE_POS_DEF = 9007;
/** Warning from an F04 solver: `rcond` is below machine precision. The solution is still returned. */
export const NE_RCOND = 9008;
/** A row of the matrix is all zero. */
export const NE_MAT_ROW_ZERO = 9009;
/** A column of the matrix is all zero. */
export const NE_MAT_COL_ZERO = 9010;
/** Memory ran out. */
export const NE_ALLOC_FAIL = 9011;
/** Never set: an unexpected error is thrown as it is. */
export const NE_INTERNAL_ERROR = 9012;
/** Never set: there is no licence key. */
export const NE_NO_LICENCE = 9013;
/** Diagonal entry `errnum` of the triangular factor is exactly zero: from `?gels`. */
export const NE_FULL_RANK = 9014;
