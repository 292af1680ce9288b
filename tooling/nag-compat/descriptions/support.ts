// The norms, copies and scalings of Chapters F06 and F16.
import {
  type Chapter,
  cell,
  type Description,
  flatten,
  inout,
  inPrecisions,
  integer,
  keyed,
  matrix,
  meaning,
  option,
  out,
  size,
  strided,
  workspace,
} from "../description.ts";
import { auxiliaryRoutines } from "./auxiliary.ts";
import { generalBand } from "./families.ts";
import { glossary } from "./lapack.ts";
import { n, trans } from "./operations.ts";

/** The LAPACK function that has the same arguments, by the middle letters of the F06 name. */
const NORMS = {
  ra: "dlange",
  rb: "dlangb",
  rc: "dlansy",
  rd: "dlansp",
  re: "dlansb",
  rj: "dlantr",
  rk: "dlantp",
  rl: "dlantb",
  rn: "dlangt",
  rp: "dlanst",
  ua: "zlange",
  ub: "zlangb",
  uc: "zlanhe",
  ud: "zlanhp",
  ue: "zlanhb",
  uf: "zlansy",
  ug: "zlansp",
  uh: "zlansb",
  uj: "zlantr",
  uk: "zlantp",
  ul: "zlantb",
  un: "zlangt",
  up: "zlanht",
};

const lapackNorm = (name: string): Description =>
  auxiliaryRoutines.find((routine) => routine.name === name) as Description;

function inFortran(letters: string, routine: Description): Description {
  const name = `f06${letters}f`;
  return { ...routine, name, nag: { fortran: [name, `nagf_blas_${routine.name}`], c: [], toolbox: [] } };
}

function hessenbergNorm(letters: string, model: Description): Description {
  const [which] = flatten(model.parameters);
  return inFortran(letters, {
    ...model,
    name: `${model.precision}lanhs`,
    summary: "Computes a norm of an upper Hessenberg matrix.",
    parameters: [which, n, matrix("a", "n", "n"), workspace("work", 'norm === "I" ? n : 0', "real")],
    run: "hessenbergNorm(x)",
  });
}

function inC(name: string, short: string): Pick<Description, "name" | "returns" | "nag"> {
  return {
    name,
    returns: "info",
    nag: { fortran: [], c: [name, short, name.replace("nag_", "nag_blast_")], toolbox: [] },
  };
}

const m = size("m");
const a = matrix("a", "m", "n");

const kind = meaning('"O", "I", "F" or "M"', option("norm", "OIFM"));
const result = meaning("The norm", cell("r"));

const norms = inPrecisions("dz", (p, complex) => ({
  ...inC(`nag_${p}ge_norm`, complex ? "f16uac" : "f16rac"),
  summary: "Computes a norm of a general matrix.",
  parameters: [kind, m, n, a, result],
  run: "storeNorm(x)",
}));

const bandNorms = inPrecisions("dz", (p, complex) => ({
  ...inC(`nag_${p}gb_norm`, complex ? "f16ubc" : "f16rbc"),
  summary: "Computes a norm of a band matrix.",
  parameters: [kind, m, n, generalBand.widths, generalBand.matrix, result],
  run: "storeNorm(x)",
}));

/** F16 has these under the letters of F06, with the same arguments between `norm` and `work`. */
const triangleNorms = (["rc", "rd", "re", "uc", "ud", "ue", "uf", "ug"] as const).map(
  (letters): Description => {
    const model = lapackNorm(NORMS[letters]);
    const code = model.name.slice(-2);
    const symmetry = code[0] === "h" ? "hermitian" : "symmetric";
    return {
      ...inC(`nag_${model.precision}${code}_norm`, `f16${letters}c`),
      precision: model.precision,
      summary: model.summary,
      parameters: [kind, flatten(model.parameters).slice(1, -1), result],
      run: `storeTriangleNorm(x, "${symmetry}")`,
      symmetry,
    };
  },
);

const partCopies = inPrecisions("dz", (p) => ({
  name: `${p}mcopy`,
  summary: "Copies a matrix, or one triangle of it.",
  parameters: [
    meaning('"G" for all of it, "U" or "L" for one triangle', keyed("uplo", option("matrix", "GUL"))),
    m,
    n,
    a,
    meaning("Receives the copy", out(matrix("b", "m", "n"))),
  ],
  run: "copyPart(x)",
}));

const diagonalScalings = inPrecisions("dz", (p, complex) => ({
  name: `${p}${complex ? "d" : ""}dscl`,
  summary: "x ← D x, for a real diagonal matrix D.",
  parameters: [
    meaning("The number of elements", integer("n")),
    meaning("The diagonal of D", strided("d", "n", "integer", "real")),
    meaning("The vector", inout(strided("x", "n", "integer"))),
  ],
  run: "scaleByDiagonal(x)",
}));

const copies = inPrecisions("dz", (p, complex) => ({
  ...inC(`nag_${p}ge_copy`, complex ? "f16tfc" : "f16qfc"),
  summary: "Copies op(A) into B, for a general matrix.",
  parameters: [
    trans,
    m,
    n,
    a,
    meaning("Receives op(A)", out(matrix("b", 'trans === "N" ? m : n', 'trans === "N" ? n : m'))),
  ],
  run: "copyTransposed(x)",
}));

export const support: Chapter = {
  name: "support",
  adapters: "support/adapters.ts",
  glossary,
  routines: [
    ...Object.entries(NORMS).map(([letters, name]) => inFortran(letters, lapackNorm(name))),
    hessenbergNorm("rm", lapackNorm("dlange")),
    hessenbergNorm("um", lapackNorm("zlange")),
    inFortran("fc", diagonalScalings[0]),
    inFortran("kc", diagonalScalings[1]),
    inFortran("qf", partCopies[0]),
    inFortran("tf", partCopies[1]),
    ...norms,
    ...bandNorms,
    ...triangleNorms,
    ...copies,
  ],
};
