// The norms of Chapters F06 and F16, and F16's copy.
import {
  type Chapter,
  cell,
  type Description,
  flatten,
  inPrecisions,
  matrix,
  meaning,
  option,
  out,
  size,
  workspace,
} from "../description.ts";
import { auxiliaryRoutines } from "./auxiliary.ts";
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
  return { ...routine, name, nag: { fortran: [name], c: [], toolbox: [] } };
}

function hessenbergNorm(letters: string, model: Description): Description {
  const [which] = flatten(model.parameters);
  return inFortran(letters, {
    ...model,
    summary: "Computes a norm of an upper Hessenberg matrix.",
    parameters: [which, n, matrix("a", "n", "n"), workspace("work", 'norm === "I" ? n : 0', "real")],
    run: "hessenbergNorm(x)",
  });
}

function inC(name: string, short: string): Pick<Description, "name" | "returns" | "nag"> {
  return { name, returns: "info", nag: { fortran: [], c: [name, short], toolbox: [] } };
}

const m = size("m");
const a = matrix("a", "m", "n");

const norms = inPrecisions("dz", (p, complex) => ({
  ...inC(`nag_${p}ge_norm`, complex ? "f16uac" : "f16rac"),
  summary: "Computes a norm of a general matrix.",
  parameters: [
    meaning('"O", "I", "F" or "M"', option("norm", "OIFM")),
    m,
    n,
    a,
    meaning("The norm", cell("r")),
  ],
  run: "storeNorm(x)",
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
    ...norms,
    ...copies,
  ],
};
