import type { Symmetry } from "../../../packages/nag-compat/src/runtime/routine.ts";
import { array, band, keyed, matrix, type Parameters, size } from "../description.ts";

/** A kind of matrix in one storage scheme: what all its routines have in common. */
export interface Family {
  code: string;
  precisions: string;
  /** The fourth letter of the F07 name, for real and for complex matrices. */
  chapter: string;
  /** As in "a positive definite band matrix". */
  noun: string;
  symmetry: Symmetry;
  /** The factorization, in words. */
  method: string;
  /** The adapter's `Factorization`. */
  adapter: string;
  /** Whether it takes `trans` or `uplo`. */
  option: "trans" | "uplo" | "none";
  /** The sizes that follow n. */
  widths: Parameters;
  matrix: Parameters;
  /** The factors, beside the matrix. */
  factors: Parameters;
  /** The factors, where they take the matrix's place. */
  inPlace: Parameters;
  pivoted: boolean;
  definite: boolean;
  /** The operations it has, apart from sv, svx, trf, trs, con and rfs. */
  extras: string[];
}

type Storage = Pick<Family, "widths" | "matrix" | "factors" | "inPlace">;

export const full: Storage = {
  widths: [],
  matrix: matrix("a", "n", "n"),
  factors: matrix("af", "n", "n"),
  inPlace: keyed("af", matrix("a", "n", "n")),
};

const PACKED = "n * (n + 1) / 2";

export const packed: Storage = {
  widths: [],
  matrix: keyed("a", array("ap", PACKED)),
  factors: keyed("af", array("afp", PACKED)),
  inPlace: keyed("af", array("ap", PACKED)),
};

function banded(widths: Parameters, diagonals: string, withFill: string): Storage {
  return {
    widths,
    matrix: keyed("a", band("ab", diagonals)),
    factors: keyed("af", band("afb", withFill)),
    inPlace: keyed("af", band("ab", withFill)),
  };
}

export const generalBand: Storage = banded([size("kl"), size("ku")], "kl + ku + 1", "2 * kl + ku + 1");
export const halfBand: Storage = banded(size("kd"), "kd + 1", "kd + 1");

/** The diagonals `d`, `e` and so on, whose factors are `df`, `ef` and so on. */
function diagonals(lengths: Record<string, string>, real?: string): Storage {
  const named = (suffix: string) =>
    Object.entries(lengths).map(([name, length]) =>
      array(name + suffix, length, name === real ? "real" : "element"),
    );
  return {
    widths: [],
    matrix: named(""),
    factors: named("f"),
    inPlace: named("").map((diagonal) => keyed(`${diagonal.name}f`, diagonal)),
  };
}

export const tridiagonal: Storage = diagonals({ dl: "n - 1", d: "n", du: "n - 1" });
export const definiteTridiagonal: Storage = diagonals({ d: "n", e: "n - 1" }, "d");

const lu = {
  precisions: "sdcz",
  symmetry: "general",
  method: "LU factorization with partial pivoting",
  option: "trans",
  pivoted: true,
  definite: false,
} as const;

const cholesky = {
  precisions: "sdcz",
  symmetry: "hermitian",
  method: "Cholesky factorization",
  option: "uplo",
  pivoted: false,
  definite: true,
} as const;

function indefinite(
  code: string,
  chapter: string,
  symmetry: "symmetric" | "hermitian",
  storage: Storage,
): Family {
  const hermitian = symmetry === "hermitian";
  return {
    ...storage,
    code,
    precisions: hermitian ? "cz" : "sdcz",
    chapter,
    noun: `${storage === packed ? "packed " : ""}${hermitian ? "Hermitian" : "symmetric"} indefinite matrix`,
    symmetry,
    method: "Bunch-Kaufman factorization",
    adapter: `${symmetry}Indefinite`,
    option: "uplo",
    pivoted: true,
    definite: false,
    extras: ["tri"],
  };
}

export const families: Family[] = [
  {
    ...lu,
    ...full,
    code: "ge",
    chapter: "aa",
    noun: "general matrix",
    adapter: "general",
    extras: ["equ", "tri"],
  },
  { ...lu, ...generalBand, code: "gb", chapter: "bb", noun: "band matrix", adapter: "band", extras: ["equ"] },
  {
    ...lu,
    ...tridiagonal,
    code: "gt",
    chapter: "cc",
    noun: "tridiagonal matrix",
    adapter: "tridiagonal",
    extras: [],
  },
  {
    ...cholesky,
    ...full,
    code: "po",
    chapter: "ff",
    noun: "positive definite matrix",
    adapter: "definite",
    extras: ["equ", "tri"],
  },
  {
    ...cholesky,
    ...packed,
    code: "pp",
    chapter: "gg",
    noun: "packed positive definite matrix",
    adapter: "definite",
    extras: ["equ", "tri"],
  },
  {
    ...cholesky,
    ...halfBand,
    code: "pb",
    chapter: "hh",
    noun: "positive definite band matrix",
    adapter: "definiteBand",
    extras: ["equ"],
  },
  {
    ...cholesky,
    ...definiteTridiagonal,
    code: "pt",
    chapter: "jj",
    noun: "positive definite tridiagonal matrix",
    // It has no two-dimensional array but B, so the storage order leaves it alone.
    symmetry: "general",
    method: "LDLᴴ factorization",
    adapter: "definiteTridiagonal",
    option: "none",
    extras: [],
  },
  indefinite("sy", "mn", "symmetric", full),
  indefinite("he", "mm", "hermitian", full),
  indefinite("sp", "pq", "symmetric", packed),
  indefinite("hp", "pp", "hermitian", packed),
];

/** The arguments of a driver that takes both the matrix and its factors. */
export function adaptersOf({ adapter, code, symmetry }: Family): string {
  return `x, ${adapter}, ${code[1] === "t" ? adapter : symmetry}Matrix`;
}
