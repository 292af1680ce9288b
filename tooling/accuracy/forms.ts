// Every structure, storage scheme and triangle in which a matrix can reach the front door.
import { band, matrix, packed, tridiagonal } from "linsys";
import { mapEntries, op, type Rows, type Z, z } from "../testing/oracle.ts";
import { plain, type Shape, type TestType } from "../testing/random.ts";

export interface Form {
  name: string;
  /** The pattern that the matrix must have. `dominant` asks for a definite one. */
  shape: Shape & { cyclic?: boolean };
  options: { structure?: string; uplo?: "lower" | "upper"; kl?: number; ku?: number };
  /** The matrix as the caller passes it, with NaN wherever nothing may be read. */
  input(type: TestType, a: Rows): unknown;
}

const diagonalOf = (type: TestType, a: Rows, k: number): (number | Z)[] =>
  plain(type, a).flatMap((row, i) => row[i + k] ?? []);

function typed(type: TestType, values: Z[]): Float64Array {
  return Float64Array.from(values.flatMap(({ re, im }) => (type.complex ? [re, im] : [re])));
}

const asColumns: Form["input"] = (type, a) =>
  matrix(typed(type, op(a).flat()), {
    rows: a.length,
    cols: a.length,
    order: "column-major",
    complex: type.complex,
  });

function asBand({ kl = 0, ku = 0 }: Shape): Form["input"] {
  return (type, a) => {
    const offsets = Array.from({ length: kl + ku + 1 }, (_, t) => t - kl);
    return band({
      n: a.length,
      diagonals: Object.fromEntries(offsets.map((k) => [k, diagonalOf(type, a, k)])),
    });
  };
}

function asTridiagonal(cyclic: boolean): Form["input"] {
  return (type, a) => {
    const [lower, diagonal, upper] = [-1, 0, 1].map((k) => diagonalOf(type, a, k));
    const [topRight, bottomLeft] = [1, -1].map((sign) =>
      a.length > 2 ? diagonalOf(type, a, sign * (a.length - 1))[0] : 0,
    );
    return tridiagonal({ lower, diagonal, upper, ...(cyclic && { topRight, bottomLeft }) });
  };
}

/** The forms that read one triangle: full with junk in the other, and packed. */
function byTriangle(structure: string, shapeOf: (upper: boolean) => Shape): Form[] {
  return (["lower", "upper"] as const).flatMap((uplo): Form[] => {
    const shape = shapeOf(uplo === "upper");
    const read = (i: number, j: number): boolean => i === j || i < j === (uplo === "upper");
    return [
      {
        name: `${structure}, ${uplo}`,
        shape,
        options: { structure, uplo },
        input: (type, a) =>
          plain(
            type,
            mapEntries(a, (value, i, j) => (read(i, j) ? value : z(Number.NaN))),
          ),
      },
      {
        name: `${structure}, packed ${uplo}`,
        shape,
        options: { structure },
        input: (type, a) =>
          packed(
            typed(
              type,
              op(a).flatMap((column, j) => column.filter((_, i) => read(i, j))),
            ),
            { uplo, complex: type.complex },
          ),
      },
    ];
  });
}

const DEFINITE: Shape = { mirror: "hermitian", dominant: true };
const THREE: Shape = { kl: 1, ku: 1 };
const form = (
  name: string,
  shape: Form["shape"],
  structure?: string,
  input: Form["input"] = plain,
): Form => ({ name, shape, options: { structure }, input });

export const FORMS: Form[] = [
  form("general", {}, "general"),
  form("general, detected", {}, undefined, asColumns),
  form("diagonal, detected", { kl: 0, ku: 0 }),
  form("bidiagonal", { kl: 1, ku: 0 }, "triangular", asBand({ kl: 1 })),
  form("triangular band", { kl: 0, ku: 2 }, undefined, asBand({ ku: 2 })),
  ...byTriangle("triangular", (upper) => (upper ? { kl: 0 } : { ku: 0 })),
  ...byTriangle("positive-definite", () => DEFINITE),
  ...byTriangle("hermitian", () => ({ mirror: "hermitian" })),
  ...byTriangle("symmetric", () => ({ mirror: "symmetric" })),
  form("hermitian, detected", { mirror: "hermitian" }),
  form("definite, detected", DEFINITE, undefined, asColumns),
  form("band", { kl: 2, ku: 1 }, "band", asBand({ kl: 2, ku: 1 })),
  form("band, full", { kl: 1, ku: 3 }, "band"),
  form("definite band", { ...DEFINITE, kl: 2, ku: 2 }, "positive-definite", asBand({ kl: 2, ku: 2 })),
  form(
    "hermitian band, detected",
    { mirror: "hermitian", kl: 2, ku: 2 },
    undefined,
    asBand({ kl: 2, ku: 2 }),
  ),
  form("tridiagonal", THREE, "tridiagonal", asTridiagonal(false)),
  form("definite tridiagonal", { ...DEFINITE, ...THREE }, "positive-definite", asTridiagonal(false)),
  form("cyclic", { cyclic: true }, "tridiagonal", asTridiagonal(true)),
  form("definite cyclic", { ...DEFINITE, cyclic: true }, undefined, asTridiagonal(true)),
];
