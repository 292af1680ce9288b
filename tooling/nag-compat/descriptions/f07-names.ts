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
 * Adds the F07 names to the double-precision routines.
 * @param chapter The fourth letter of the short name, for real and for complex matrices.
 */
export function withF07Names(chapter: string, operation: string, routines: Description[]): Description[] {
  return routines.map((routine) => {
    const { name, precision } = routine;
    const column = "dz".indexOf(precision);
    if (column < 0) return routine;
    const short = `f07${chapter[column]}${OPERATIONS[operation][column]}`;
    return {
      ...routine,
      nag: {
        fortran: [name, `${short}f`, `nagf_lapack_${name}`, `nagf_lapacklin_${name}`],
        c: [`nag_${name}`, `${short}c`, `nag_lapacklin_${name}`],
        toolbox: [short, `nag_lapack_${name}`],
      },
    };
  });
}
