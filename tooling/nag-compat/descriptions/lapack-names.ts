import type { Description } from "../description.ts";

/** The last letter of the short name, for real and for complex matrices. */
const OPERATIONS: Record<string, string> = {
  sv: "an",
  svx: "bp",
  mixed: "cq",
  trf: "dr",
  trs: "es",
  equ: "ft",
  con: "gu",
  rfs: "hv",
  tri: "jw",
};

/**
 * Adds NAG's names to the double-precision routines.
 * @param word What stands for the chapter in the newer long names.
 * @param shortName Gives the short name, from 0 for a real matrix and 1 for a complex one.
 */
export function withLapackNames(
  routines: Description[],
  word: string,
  shortName: (column: number) => string,
): Description[] {
  return routines.map((routine) => {
    const { name, precision } = routine;
    const column = "dz".indexOf(precision);
    if (column < 0) return routine;
    const short = shortName(column);
    return {
      ...routine,
      nag: {
        fortran: [name, `${short}f`, `nagf_lapack_${name}`, `nagf_${word}_${name}`],
        c: [`nag_${name}`, `${short}c`, `nag_${word}_${name}`],
        toolbox: [short, `nag_lapack_${name}`],
      },
    };
  });
}

/** @param chapter The fourth letter of the short name, for real and for complex matrices. */
export function withF07Names(chapter: string, operation: string, routines: Description[]): Description[] {
  return withLapackNames(
    routines,
    "lapacklin",
    (column) => `f07${chapter[column]}${OPERATIONS[operation][column]}`,
  );
}
