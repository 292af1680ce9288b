// The matrix printers of Chapter X04. They check their own arguments, so a list of names describes each form.
import type { Printer } from "../../../packages/nag-compat/src/support/print/request.ts";
import type { NagNames } from "../description.ts";

export interface PrinterDescription extends Omit<Printer, "name"> {
  summary: string;
  nag: NagNames;
  /** Whether it takes a format, labels and margins. */
  comprehensive: boolean;
  /** The arguments of each form, without `ifail` or `fail`, and the names of the Toolbox's optional pairs. */
  lists: Record<keyof NagNames | "pairs", string[]>;
}

/** For each storage: the last letters of the easy and the comprehensive printer, and its word in each long name. */
const STORAGES = {
  full: { letters: "ab", word: "gen", inC: "gen", noun: "matrix, or one triangle of it" },
  packed: { letters: "cd", word: "packed", inC: "pack", noun: "packed triangle" },
  band: { letters: "ef", word: "band", inC: "band", noun: "band matrix" },
};

const MATRIX = {
  full: ["matrix", "diag", "m", "n", "a", "lda"],
  packed: ["uplo", "diag", "n", "a"],
  band: ["m", "n", "kl", "ku", "a", "lda"],
};

function printer(
  entries: Printer["entries"],
  storage: Printer["storage"],
  comprehensive: boolean,
): PrinterDescription {
  const { letters, word, inC, noun } = STORAGES[storage];
  const short = `x04${{ real: "c", complex: "d", integer: "e" }[entries]}${letters[Number(comprehensive)]}`;
  const suffix = comprehensive ? "_comp" : "";
  const long = `file_print_matrix_${entries}${entries === "integer" ? "" : `_${word}`}${suffix}`;
  const older = `nag_${inC}_${entries === "real" ? "real" : "complx"}_mat_print${suffix}`;

  const style = ["form", "title", "labrow", "rlabs", "labcol", "clabs", "ncols", "indent"];
  if (entries === "complex") style.unshift("usefrm");
  const fortran = [...MATRIX[storage], ...(comprehensive ? style : ["title"])];
  // x04db alone has optional labels.
  const pairs = storage !== "full" ? [] : short === "x04db" ? ["m", "n", "rlabs", "clabs"] : ["m", "n"];
  return {
    entries,
    storage,
    comprehensive,
    summary: `Prints ${entries === "integer" ? "an" : "a"} ${entries} ${noun}${storage === "full" ? "," : ""} with ${comprehensive ? "a chosen format, labels and margins" : "numbered rows and columns"}.`,
    nag: {
      fortran: [`${short}f`, `nagf_${long}`],
      c: entries === "integer" ? [] : [older, `${short}c`, `nag_${long}`],
      toolbox: [short, `nag_${long}`],
    },
    lists: {
      fortran,
      c: ["order", ...fortran.map((name) => ({ lda: "pda", usefrm: "cmplxform" })[name] ?? name), "outfile"],
      toolbox: fortran.filter((name) => name !== "lda" && !pairs.includes(name)),
      pairs,
    },
  };
}

export const printers: PrinterDescription[] = (["real", "complex", "integer"] as const).flatMap((entries) =>
  (["full", "packed", "band"] as const)
    .filter((storage) => entries !== "integer" || storage === "full")
    .flatMap((storage) => [printer(entries, storage, false), printer(entries, storage, true)]),
);
