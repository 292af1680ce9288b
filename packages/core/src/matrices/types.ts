// The public forms of vectors and matrices, and how the type of a result follows from the arguments.
import type { Complex } from "../storage/element.ts";

/** An entry of a real (`false`) or complex (`true`) matrix. */
export type Scalar<C extends boolean = boolean> = C extends true ? Complex : number;

/** A typed array of numbers. */
export type NumericArray =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray;

/**
 * The `data` of a vector or matrix: a `Float64Array`, unless it was made from a `Float32Array`. The double-precision routines
 * of nag-compat take this type, and check the precision when they run. The mark, which exists in the type alone, keeps
 * them from taking any other `Float32Array`.
 */
export type EntryArray = Float64Array | (Float32Array & { readonly linsysEntries: never });

/** Row or column numbers, which start at 0. */
export type IndexList = readonly number[] | NumericArray;

/** A vector over a typed array. `C` says whether it is complex. */
export interface Vector<C extends boolean = boolean> {
  readonly storage: "vector";
  readonly length: number;
  readonly complex: C;
  /** The entries; complex ones as real part, imaginary part, and so on. */
  readonly data: EntryArray;
  get(i: number): Scalar<C>;
  set(i: number, value: number | Scalar<C>): void;
  add(i: number, value: number | Scalar<C>): void;
  toArray(): Scalar<C>[];
}

/** What every matrix has. `C` says whether it is complex. Indices start at 0. */
export interface Matrix<C extends boolean = boolean> {
  readonly storage: "dense" | "band" | "tridiagonal" | "packed" | "sparse";
  readonly rows: number;
  readonly cols: number;
  readonly complex: C;
  /** Entry (i, j); zero outside the structure. */
  get(i: number, j: number): Scalar<C>;
  /** Replaces entry (i, j). Throws `structure` outside the structure. */
  set(i: number, j: number, value: number | Scalar<C>): void;
  /** Adds to entry (i, j). Throws `structure` outside the structure. */
  add(i: number, j: number, value: number | Scalar<C>): void;
  /**
   * Adds block[r][c] to entry (rowList[r], colList[c]). An index may repeat, and the zeros of the block may fall outside
   * the structure. If it throws, nothing has been added.
   */
  addBlock(rowList: IndexList, colList: IndexList, block: MatrixInput): void;
  /** Sets every entry inside the structure. */
  fill(value: number | Scalar<C>): void;
  /** The whole matrix as fresh rows. */
  toArray(): Scalar<C>[][];
}

/** A matrix with every entry stored. */
export interface DenseMatrix<C extends boolean = boolean> extends Matrix<C> {
  readonly storage: "dense";
  readonly order: "row-major" | "column-major";
  /** The entries in that order; complex ones as real part, imaginary part, and so on. */
  readonly data: EntryArray;
}

/** A square matrix with `kl` diagonals below the main one and `ku` above. */
export interface BandMatrix<C extends boolean = boolean> extends Matrix<C> {
  readonly storage: "band";
  readonly kl: number;
  readonly ku: number;
}

/** A square matrix with three diagonals and, if it is cyclic, two corners. */
export interface TridiagonalMatrix<C extends boolean = boolean> extends Matrix<C> {
  readonly storage: "tridiagonal";
  readonly cyclic: boolean;
}

/** One triangle, column by column. The `structure` of a solve says what the other triangle is. */
export interface PackedMatrix<C extends boolean = boolean> extends Matrix<C> {
  readonly storage: "packed";
  readonly uplo: "lower" | "upper";
  readonly data: EntryArray;
}

/**
 * A matrix that stores only some entries, its pattern. Writing to any other entry adds it to the pattern, even if the
 * value is zero. `fill` sets the entries of the pattern, and keeps it.
 */
export interface SparseMatrix<C extends boolean = boolean> extends Matrix<C> {
  readonly storage: "sparse";
}

/** A matrix of ml-matrix, mathjs, ndarray, stdlib or numpy-ts, recognised by its shape. */
export type ForeignMatrix =
  | { to2DArray(): number[][] }
  | { size(): number[]; toArray(): unknown }
  | { shape: number[]; stride: number[]; get(...index: number[]): number }
  | { shape: ArrayLike<number>; strides: ArrayLike<number>; get(...index: never[]): unknown };

/** Anything that is read as a vector. */
export type VectorInput = readonly (number | Complex)[] | NumericArray | Vector;

/** Anything that is read as a matrix. */
export type MatrixInput = readonly (readonly (number | Complex)[] | NumericArray)[] | Matrix | ForeignMatrix;

/** One right-hand side, or an n×k matrix of them. */
export type RightHandSide = VectorInput | MatrixInput;

/** An array, vector or dense matrix that a result can be written into. */
export type Output =
  (number | Complex)[] | (number | Complex)[][] | Float64Array | Float32Array | Vector | DenseMatrix;

/** Whether an input holds complex numbers: `true`, `false`, or `boolean` where its type cannot tell. */
export type IsComplex<T> = T extends { readonly complex: infer C extends boolean }
  ? C
  : T extends readonly (infer E)[]
    ? [Extract<E extends readonly (infer F)[] ? F : E, Complex>] extends [never]
      ? false
      : true
    : T extends Complex
      ? true
      : T extends { size(): number[]; toArray(): unknown } | { strides: ArrayLike<number> }
        ? boolean
        : false;

/** `true` if either is. */
export type Either<C extends boolean, D extends boolean> = C extends true ? true : D;

/** The form of a result for the argument `B`, real or complex as `C` says. */
export type Shaped<B, C extends boolean> = C extends boolean
  ? B extends NumericArray
    ? C extends true
      ? Vector<true>
      : B extends Float32Array
        ? Float32Array
        : Float64Array
    : B extends Vector
      ? Vector<C>
      : B extends Matrix
        ? DenseMatrix<C>
        : B extends readonly (number | Complex)[]
          ? Scalar<C>[]
          : B extends readonly unknown[] | { to2DArray(): number[][] }
            ? Scalar<C>[][]
            : Scalar<C>[] | Scalar<C>[][]
  : never;

/**
 * x follows b: the type of x for a right-hand side `B` and a matrix that is complex as `C` says. A solver returns a type
 * parameter with this default, so that x also suits a variable of the type `Float64Array<ArrayBuffer>`.
 */
export type Solution<C extends boolean, B> = Shaped<B, Either<C, IsComplex<B>>>;
