// Orthogonal factorizations and least squares.
import {
  array,
  bounded,
  cell,
  type Description,
  inout,
  inPrecisions,
  integer,
  matrix,
  meaning,
  option,
  out,
  type Parameters,
  scalar,
  size,
  sizedWorkspace,
  strided,
  workspace,
} from "../description.ts";
import { withLapackNames } from "./lapack-names.ts";

type Rest = Omit<Description, "name" | "precision">;

/**
 * @param stem The name after the precision. A leading "or" becomes "un" for complex matrices.
 * @param shorts The ends of the F08 names, for real and for complex matrices.
 */
function routine(stem: string, shorts: [string, string], rest: (complex: boolean) => Rest): Description[] {
  const routines = inPrecisions("sdcz", (p, complex) => ({
    name: p + (complex ? stem.replace(/^or/, "un") : stem),
    returns: "info",
    ...rest(complex),
  }));
  return withLapackNames(routines, "lapackeig", (column) => `f08${shorts[column]}`);
}

const [m, n, nrhs] = ["m", "n", "nrhs"].map(size);
const STEPS = "min(m, n)";
const ORDER = 'side === "L" ? m : n';

const overwritten = (text: string): Parameters => meaning(text, inout(matrix("a", "m", "n")));
const newTaus = out(array("tau", STEPS));
const taus = array("tau", "k");
const jpvt = inout(array("jpvt", "n", "integer"));
const rwork = (complex: boolean): Parameters => complex && workspace("rwork", "2 * n", "real");
const trans = (complex: boolean, of: string): Parameters =>
  meaning(
    `op(${of}) is ${of} for "N", and ${complex ? `${of}ᴴ for "C"` : `${of}ᵀ for "T"`}`,
    option("trans", complex ? "NC" : "NT"),
  );
const sides = meaning(
  "The right-hand sides in the first rows on entry, and the solutions on exit. With more equations than unknowns and full rank, the rest of each column has the norm of its residual",
  inout(matrix("b", "max(m, n)", "nrhs")),
);

const drivers = [
  routine("gels", ["aa", "an"], (complex) => ({
    summary: "Finds the least-squares or the shortest solution of op(A) X = B for a matrix of full rank.",
    parameters: [
      [trans(complex, "A"), m, n, nrhs],
      overwritten("A on entry. On exit its QR factors, or its LQ factors if m < n"),
      sides,
      sizedWorkspace(`${STEPS} + max(${STEPS}, nrhs)`),
    ],
    run: "fullRankDriver(x)",
    result: "i if diagonal entry i of the triangular factor is exactly zero",
    failure: "NE_FULL_RANK",
  })),
  routine("gelsy", ["ba", "bn"], (complex) => {
    const least = `${STEPS} + max(2 * ${STEPS}, n + 1, ${STEPS} + nrhs)`;
    return {
      summary: "Finds the shortest least-squares solution of A X = B for a matrix of any rank, and the rank.",
      parameters: [
        [m, n, nrhs, overwritten("A on entry, and its complete orthogonal factorization on exit"), sides],
        jpvt,
        meaning(
          "The rank is the order of the largest leading triangle of R with an estimated reciprocal condition number of at least this",
          scalar("rcond", "real"),
        ),
        meaning("The effective rank of A", cell("rank", "integer")),
        [sizedWorkspace(complex ? least : `min(m, n, nrhs) > 0 ? ${least} : 1`), rwork(complex)],
      ],
      run: "anyRankDriver(x)",
    };
  }),
];

const factorizations = [
  routine("geqrf", ["ae", "as"], () => ({
    summary: "Computes the QR factorization of a general matrix.",
    parameters: [
      [m, n, overwritten("A on entry. On exit R, and below the diagonal the reflectors of Q"), newTaus],
      sizedWorkspace("m > 0 ? n : 1"),
    ],
    run: "qrFactors(x)",
  })),
  routine("gelqf", ["ah", "av"], () => ({
    summary: "Computes the LQ factorization of a general matrix.",
    parameters: [
      [m, n, overwritten("A on entry. On exit L, and above the diagonal the reflectors of Q"), newTaus],
      sizedWorkspace("n > 0 ? m : 1"),
    ],
    run: "lqFactors(x)",
  })),
  routine("geqp3", ["bf", "bt"], (complex) => ({
    summary: "Computes the QR factorization of a general matrix with column pivoting, A P = Q R.",
    parameters: [
      [m, n, overwritten("A on entry. On exit R, and below the diagonal the reflectors of Q"), jpvt, newTaus],
      [sizedWorkspace(`${STEPS} > 0 ? ${complex ? "n" : "3 * n"} + 1 : 1`), rwork(complex)],
    ],
    run: "pivotedQrFactors(x)",
  })),
  routine("tzrzf", ["bh", "bv"], () => ({
    summary: "Reduces an upper trapezoidal matrix to a triangle, A = [R 0] Z.",
    parameters: [
      [m, bounded("n", "m")],
      overwritten("A on entry. On exit R, and in the last n − m columns the reflectors of Z"),
      [out(array("tau", "m")), sizedWorkspace("m < n ? m : 1")],
    ],
    run: "rzFactors(x)",
  })),
];

const generators = [
  routine("orgqr", ["af", "at"], () => ({
    summary: "Forms the first n columns of the Q of a QR factorization.",
    parameters: [
      [m, bounded("n", "0", "m"), bounded("k", "0", "n")],
      [
        overwritten("The reflectors in the first k columns on entry, and Q on exit"),
        taus,
        sizedWorkspace("n"),
      ],
    ],
    run: "columnsOfQ(x)",
  })),
  routine("orglq", ["aj", "aw"], () => ({
    summary: "Forms the first m rows of the Q of an LQ factorization.",
    parameters: [
      [m, bounded("n", "m"), bounded("k", "0", "m")],
      [overwritten("The reflectors in the first k rows on entry, and Q on exit"), taus, sizedWorkspace("m")],
    ],
    run: "rowsOfQ(x)",
  })),
];

function product(kind: "qr" | "lq" | "rz", shorts: [string, string], source: string): Description[] {
  const letter = kind === "rz" ? "Z" : "Q";
  return routine(`orm${kind}`, shorts, (complex) => ({
    summary: `Multiplies a matrix by the ${letter} of ${kind === "qr" ? "a" : "an"} ${kind.toUpperCase()} factorization.`,
    parameters: [
      meaning(`"L" for op(${letter}) C, and "R" for C op(${letter})`, option("side", "LR")),
      trans(complex, letter),
      [meaning("The number of rows of C", m), meaning("The number of columns of C", n)],
      [bounded("k", "0", ORDER), kind === "rz" && bounded("l", "0", `(${ORDER}) - k`)],
      meaning(
        `The reflectors, from ${source}`,
        kind === "qr" ? matrix("a", ORDER, "k") : matrix("a", "k", ORDER),
      ),
      [
        taus,
        meaning("C on entry, and the product on exit", inout(matrix("c", "m", "n"))),
        sizedWorkspace('side === "L" ? n : m'),
      ],
    ],
    run: `${kind}Product(x)`,
  }));
}

const reflectors = inPrecisions("sdcz", (p) => ({
  name: `${p}larfg`,
  summary: "Constructs the reflector H = I − τ v vᴴ for which Hᴴ(α, x) = (β, 0), with a real β.",
  parameters: [
    meaning("The order of H", integer("n")),
    meaning("α on entry, and β on exit", inout(cell("alpha", "element"))),
    meaning(
      "x on entry. On exit v, without its first element, which is 1",
      inout(strided("x", "n - 1", "increment")),
    ),
    meaning("τ, which is 0 if H is the identity", cell("tau", "element")),
  ],
  run: "reflector(x)",
}));

export const orthogonalRoutines: Description[] = [
  ...drivers,
  ...factorizations,
  ...generators,
  product("qr", ["ag", "au"], "geqrf or geqp3"),
  product("lq", ["ak", "ax"], "gelqf"),
  product("rz", ["bk", "bx"], "tzrzf"),
  reflectors,
].flat();
