import {
  band,
  type Chapter,
  type Description,
  inout,
  inPrecisions,
  keyed,
  matrix,
  meaning,
  option,
  type Parameters,
  scalar,
  size,
  strided,
} from "../description.ts";
import { vectorRoutines } from "./blas-vectors.ts";
import { full, packed } from "./families.ts";
import { glossary } from "./lapack.ts";
import { n, trans, uplo } from "./operations.ts";
import { diag } from "./triangular.ts";

const m = size("m");
const k = size("k");
const alpha = scalar("alpha");
const beta = scalar("beta");
const vector = (name: string, count = "n"): Parameters => strided(name, count, "increment");
const x = vector("x");
const y = vector("y");

function routine(
  precisions: string,
  stem: string,
  summary: string,
  run: string,
  ...parameters: Parameters[]
): Description[] {
  return inPrecisions(precisions, (p) => ({ name: p + stem, summary, parameters, run }));
}

/** The three ways to store a triangle, with the letter that names each. */
const triangles = [
  { letter: "", noun: "matrix", width: false, a: full.matrix },
  { letter: "b", noun: "band matrix", width: keyed("kd", k), a: band("a", "kd + 1") },
  { letter: "p", noun: "matrix in packed storage", width: false, a: packed.matrix },
] as const;

/** Level 2 has real symmetric and complex Hermitian matrices. */
const selfAdjoint = [
  { precisions: "sd", code: "sy", adjective: "symmetric", star: "ᵀ" },
  { precisions: "cz", code: "he", adjective: "Hermitian", star: "ᴴ" },
];

const product = [vector("x", 'trans === "N" ? n : m'), beta, inout(vector("y", 'trans === "N" ? m : n'))];
const outer = [m, n, alpha, vector("x", "m"), y, inout(matrix("a", "m", "n"))];

const level2: Description[] = [
  routine(
    "sdcz",
    "gemv",
    "y ← α op(A) x + β y.",
    "generalProduct(x)",
    trans,
    m,
    n,
    alpha,
    matrix("a", "m", "n"),
    product,
  ),
  routine("sdcz", "gbmv", "y ← α op(A) x + β y, for a band matrix.", "generalProduct(x)", [
    [trans, m, n, size("kl"), size("ku")],
    [alpha, band("a", "kl + ku + 1"), product],
  ]),
  routine("sd", "ger", "A ← α x yᵀ + A.", "outerUpdate(x, false)", outer),
  routine("cz", "geru", "A ← α x yᵀ + A.", "outerUpdate(x, false)", outer),
  routine("cz", "gerc", "A ← α x yᴴ + A.", "outerUpdate(x, true)", outer),
  ...triangles.flatMap(({ letter, noun, width, a }) => {
    const triangle = [uplo, trans, diag, n, width, a, inout(x)];
    return [
      routine(
        "sdcz",
        `t${letter || "r"}mv`,
        `x ← op(A) x, for a triangular ${noun}.`,
        "triangularProduct(x)",
        triangle,
      ),
      routine(
        "sdcz",
        `t${letter || "r"}sv`,
        `x ← op(A)⁻¹ x, for a triangular ${noun}.`,
        "triangularSolve(x)",
        triangle,
      ),
      ...selfAdjoint.flatMap(({ precisions, code, adjective, star }) => {
        const stem = letter ? code[0] + letter : code;
        const where = `, for a ${adjective} ${noun}.`;
        const multiply = routine(precisions, `${stem}mv`, `y ← α A x + β y${where}`, "hermitianProduct(x)", [
          [uplo, n, width, alpha, a, x, beta, inout(y)],
        ]);
        if (letter === "b") return [multiply];
        const second = `${code === "he" ? "ᾱ" : "α"} y x${star}`;
        return [
          multiply,
          routine(precisions, `${stem}r`, `A ← α x x${star} + A${where}`, "rankOneUpdate(x)", [
            [uplo, n, scalar("alpha", "real"), x, inout(a)],
          ]),
          routine(precisions, `${stem}r2`, `A ← α x y${star} + ${second} + A${where}`, "rankTwoUpdate(x)", [
            [uplo, n, alpha, x, y, inout(a)],
          ]),
        ];
      }),
    ];
  }),
].flat();

/** A matrix that is rows × cols once the option has been applied to it. */
function operand(name: string, transposer: string, rows: string, cols: string): Parameters {
  const either = (plain: string, transposed: string): string =>
    `${transposer} === "N" ? ${plain} : ${transposed}`;
  return matrix(name, either(rows, cols), either(cols, rows));
}

const side = option("side", "LR");
const transa = option("transa", "NTC");
const beside = matrix("a", 'side === "L" ? m : n', 'side === "L" ? m : n');
const b = matrix("b", "m", "n");
const c = inout(matrix("c", "m", "n"));
const triangular = [side, uplo, transa, diag, m, n, alpha, beside, inout(b)];

function symmetricRoutines(precisions: string, code: "sy" | "he", letters: string): Description[] {
  const hermitian = code === "he";
  const [adjective, star] = hermitian ? ["Hermitian", "ᴴ"] : ["symmetric", "ᵀ"];
  const factor = (name: string): Parameters => scalar(name, hermitian ? "real" : "element");
  const which = meaning(
    `"N" for the formula as it stands; otherwise each operand X is replaced by X${star}`,
    option("trans", letters),
  );
  const [left, right] = ["a", "b"].map((name) => operand(name, "trans", "n", "k"));
  const result = [factor("beta"), inout(matrix("c", "n", "n"))];
  return [
    routine(
      precisions,
      `${code}mm`,
      `C ← α A B + β C or α B A + β C, for a ${adjective} A.`,
      `symmetricProduct(x, ${hermitian})`,
      [[side, uplo, m, n, alpha, beside, b, beta, c]],
    ),
    routine(
      precisions,
      `${code}rk`,
      `C ← α A A${star} + β C, for a ${adjective} C.`,
      `rankUpdate(x, ${hermitian})`,
      [[uplo, which, n, k, factor("alpha"), left, result]],
    ),
    routine(
      precisions,
      `${code}r2k`,
      `C ← α A B${star} + ${hermitian ? "ᾱ" : "α"} B A${star} + β C, for a ${adjective} C.`,
      `rankUpdate(x, ${hermitian})`,
      [uplo, which, n, k, alpha, left, right, result],
    ),
  ].flat();
}

const level3: Description[] = [
  routine("sdcz", "gemm", "C ← α op(A) op(B) + β C.", "matrixProduct(x)", [
    [transa, option("transb", "NTC"), m, n, k, alpha],
    [operand("a", "transa", "m", "k"), operand("b", "transb", "k", "n"), beta, c],
  ]),
  routine(
    "sdcz",
    "trmm",
    "B ← α op(A) B or α B op(A), for a triangular A.",
    "triangularMatrixProduct(x)",
    triangular,
  ),
  routine(
    "sdcz",
    "trsm",
    "B ← α op(A)⁻¹ B or α B op(A)⁻¹, for a triangular A.",
    "triangularMatrixSolve(x)",
    triangular,
  ),
  symmetricRoutines("sd", "sy", "NTC"),
  symmetricRoutines("cz", "sy", "NT"),
  symmetricRoutines("cz", "he", "NC"),
].flat();

export const blas: Chapter = {
  name: "blas",
  adapters: "blas/adapters.ts",
  glossary: {
    ...glossary,
    side: '"L" if A is on the left of B, "R" if on the right',
    transa: glossary.trans,
    transb: glossary.trans.replaceAll("A", "B"),
    n: "The number of columns",
    k: "The inner dimension of the product",
    alpha: "The scalar α",
    beta: "The scalar β. If it is 0, what it multiplies is not read",
    b: "The matrix B",
    c: "The matrix C",
    x: "The vector x",
    y: "The vector y",
  },
  routines: [...vectorRoutines, ...level2, ...level3],
};
