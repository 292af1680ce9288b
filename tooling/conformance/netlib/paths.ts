// The test paths: which Netlib program runs, and which routines it forwards to JavaScript.
import { ROUTINES, type Routine } from "../table/routines.ts";
import { LAPACK } from "../table/signatures.ts";

const BLAS_LEVELS = ["blas1", "blas2", "blas3"] as const;
type BlasLevel = (typeof BLAS_LEVELS)[number];

export interface Path {
  name: string;
  kind: "lapack" | "mixed" | BlasLevel;
  family: string;
  precision: string;
  program: string;
  routines: Routine[];
}

const LIBRARIES = `/usr/lib/${process.arch === "arm64" ? "aarch64" : "x86_64"}-linux-gnu`;
export const LAPACK_FOLDER = `${LIBRARIES}/lapack`;
export const BLAS_FOLDER = `${LIBRARIES}/blas`;

const PRECISIONS = ["s", "d", "c", "z"];
const LAPACK_FAMILIES = [...Object.keys(LAPACK).filter((family) => family !== "mixed"), "eq"];

function routinesOf(precision: string, family: string): Routine[] {
  return ROUTINES.filter(
    (routine) =>
      routine.precision === precision &&
      (family === "eq" ? routine.name.endsWith("equ") : routine.family === family),
  );
}

export const PATHS: Path[] = [
  ...PRECISIONS.flatMap((precision) =>
    LAPACK_FAMILIES.map(
      (family): Path => ({
        name: precision + family,
        kind: "lapack",
        family,
        precision,
        program: `${LAPACK_FOLDER}/xlintst${precision}`,
        routines: routinesOf(precision, family),
      }),
    ),
  ),
  ...ROUTINES.filter((routine) => routine.family === "mixed").map(
    (routine): Path => ({
      name: routine.name,
      kind: "mixed",
      family: routine.name.slice(2, 4),
      precision: routine.precision,
      program: `${LAPACK_FOLDER}/xlintst${routine.name.slice(0, 2)}`,
      routines: [routine],
    }),
  ),
  ...BLAS_LEVELS.flatMap((level) =>
    PRECISIONS.map(
      (precision): Path => ({
        name: level + precision,
        kind: level,
        family: level,
        precision,
        program: `${BLAS_FOLDER}/xblat${level.at(-1)}${precision}`,
        routines: routinesOf(precision, level),
      }),
    ),
  ),
].filter((path) => path.routines.length > 0);
