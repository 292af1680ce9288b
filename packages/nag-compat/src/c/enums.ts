/** Each row is contiguous. */
export const Nag_RowMajor = 101;
/** Each column is contiguous. */
export const Nag_ColMajor = 102;
/** How a matrix lies in its array. */
export type Nag_OrderType = typeof Nag_RowMajor | typeof Nag_ColMajor;

/** Use A. */
export const Nag_NoTrans = 111;
/** Use Aᵀ. */
export const Nag_Trans = 112;
/** Use Aᴴ. */
export const Nag_ConjTrans = 113;
/** Whether a matrix is used as it is or transposed. */
export type Nag_TransType = typeof Nag_NoTrans | typeof Nag_Trans | typeof Nag_ConjTrans;

/** The upper triangle. */
export const Nag_Upper = 121;
/** The lower triangle. */
export const Nag_Lower = 122;
/** Which triangle is stored. */
export type Nag_UploType = typeof Nag_Upper | typeof Nag_Lower;

/** The diagonal is printed blank. */
export const Nag_NonRefDiag = 130;
/** The diagonal is stored. */
export const Nag_NonUnitDiag = 131;
/** The diagonal is all ones, and is not read. */
export const Nag_UnitDiag = 132;
/** What the diagonal of a triangle holds. */
export type Nag_DiagType = typeof Nag_NonRefDiag | typeof Nag_NonUnitDiag | typeof Nag_UnitDiag;

/** The other matrix stands to the left. */
export const Nag_LeftSide = 141;
/** The other matrix stands to the right. */
export const Nag_RightSide = 142;
/** From which side a matrix is multiplied. */
export type Nag_SideType = typeof Nag_LeftSide | typeof Nag_RightSide;

/** The largest column sum. */
export const Nag_OneNorm = 171;
/** The root of the sum of squares. */
export const Nag_FrobeniusNorm = 174;
/** The largest row sum. */
export const Nag_InfNorm = 175;
/** The largest magnitude. */
export const Nag_MaxNorm = 177;
/** A matrix norm. */
export type Nag_NormType =
  typeof Nag_OneNorm | typeof Nag_FrobeniusNorm | typeof Nag_InfNorm | typeof Nag_MaxNorm;

/** The factors are supplied. */
export const Nag_Factored = 2010;
/** Factor the matrix as it is. */
export const Nag_NotFactored = 2011;
/** Scale the matrix if that helps, then factor it. */
export const Nag_EquilibrateAndFactor = 2012;
/** What an expert driver is given. */
export type Nag_FactoredFormType =
  typeof Nag_Factored | typeof Nag_NotFactored | typeof Nag_EquilibrateAndFactor;

/** Not scaled. */
export const Nag_NoEquilibration = 2000;
/** Scaled on both sides by `s`. */
export const Nag_Equilibrated = 2001;
/** Rows scaled by `r`. */
export const Nag_RowEquilibration = 2002;
/** Columns scaled by `c`. */
export const Nag_ColumnEquilibration = 2003;
/** Rows scaled by `r` and columns by `c`. */
export const Nag_RowAndColumnEquilibration = 2004;
/** How a matrix has been scaled. */
export type Nag_EquilibrationType =
  | typeof Nag_NoEquilibration
  | typeof Nag_Equilibrated
  | typeof Nag_RowEquilibration
  | typeof Nag_ColumnEquilibration
  | typeof Nag_RowAndColumnEquilibration;

/** Print the whole matrix. */
export const Nag_GeneralMatrix = 1606;
/** Print the lower triangle. */
export const Nag_LowerMatrix = 1607;
/** Print the upper triangle. */
export const Nag_UpperMatrix = 1608;
/** Which part of a matrix is printed. */
export type Nag_MatrixType = typeof Nag_GeneralMatrix | typeof Nag_LowerMatrix | typeof Nag_UpperMatrix;

/** No labels. */
export const Nag_NoLabels = 1603;
/** Numbers from 1. */
export const Nag_IntegerLabels = 1604;
/** The caller's strings. */
export const Nag_CharacterLabels = 1605;
/** How printed rows or columns are labelled. */
export type Nag_LabelType = typeof Nag_NoLabels | typeof Nag_IntegerLabels | typeof Nag_CharacterLabels;

/** The real part above the imaginary part. */
export const Nag_AboveForm = 1609;
/** Both parts in brackets. */
export const Nag_BracketForm = 1610;
/** The format covers the whole number. */
export const Nag_DirectForm = 1611;
/** How a complex number is printed. */
export type Nag_ComplexFormType = typeof Nag_AboveForm | typeof Nag_BracketForm | typeof Nag_DirectForm;
