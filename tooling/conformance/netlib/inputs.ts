// Writes the input that a Netlib test program reads for one path.
import type { Path } from "./paths.ts";

export type Dimensions = { sizes: number[]; rhs: number[] };

/** Fixed array sizes inside the test programs. */
export const LIMITS = { n: 132, blasN: 65, nrhs: 16, values: 12, blasValues: 9 };
export const BLAS_SUMMARY_FILE = "summary.txt";

const LAPACK_THRESHOLD = "30.0";
const BLAS_THRESHOLD = "16.0";

const counted = (values: (number | string)[]): string => `${values.length}\n${values.join(" ")}`;

function lapackInput(
  { precision, family }: Path,
  { sizes, rhs }: Dimensions,
  driversOnly: boolean,
): string[] {
  // The module never sees the block size, so one is enough. It is at least n because ?sytri2 only then
  // calls ?sytri, and ?latrs3 in the tr path otherwise runs out of workspace. In sy and he it also sets
  // lwork, so a second, small one is added.
  const blockSizes = [Math.max(3, ...sizes), ...(family === "sy" || family === "he" ? [1] : [])];
  const crossovers = blockSizes.map(() => 1).join(" ");
  // The ps path checks the factor only at full rank.
  const rankPercentages = [30, 50, 90, 100];
  const everything = driversOnly ? "F" : "T";
  return [
    "title",
    counted(sizes),
    counted(sizes),
    counted(rhs),
    counted(blockSizes),
    crossovers,
    counted(rankPercentages),
    LAPACK_THRESHOLD,
    `${everything} computational routines`,
    "T drivers",
    `${everything} error exits`,
    // ?ormrz has no path of its own. Netlib's tz path calls it to rebuild A from the reference's factors.
    (precision + (family === "rz" ? "tz" : family)).toUpperCase(),
  ];
}

function mixedInput({ precision, family }: Path, { sizes, rhs }: Dimensions): string[] {
  const name = (precision + family).toUpperCase();
  return ["title", counted(sizes), counted(rhs), LAPACK_THRESHOLD, "T drivers", "T error exits", name];
}

function blasInput({ kind, precision, routines }: Path, { sizes }: Dimensions): string[] {
  const complex = "cz".includes(precision);
  const bandwidthsAndIncrements = [counted([0, 1, 2, 4]), counted([1, 2, -1, -2])];
  return [
    `'${BLAS_SUMMARY_FILE}'`,
    "6 summary unit",
    "'snapshot.txt'",
    "-1 no snapshots",
    "F rewind snapshots",
    "F stop at the first failure",
    "T error exits",
    BLAS_THRESHOLD,
    counted([...new Set(sizes.map((n) => Math.min(n, LIMITS.blasN)))]),
    ...(kind === "blas2" ? bandwidthsAndIncrements : []),
    counted(complex ? ["(0,0)", "(1,0)", "(0.7,-0.9)"] : [0, 1, 0.7]),
    counted(complex ? ["(0,0)", "(1,0)", "(1.3,-1.1)"] : [0, 1, 1.3]),
    ...routines.map(({ name }) => `${name.toUpperCase().padEnd(6)} T`),
  ];
}

function linesFor(path: Path, dimensions: Dimensions): string[][] {
  if (path.kind === "blas1") return [[]];
  if (path.kind === "mixed") return [mixedInput(path, dimensions)];
  if (path.kind !== "lapack") return [blasInput(path, dimensions)];
  // Largest first: the hp tests generate solutions for the first NRHS only and reuse them for the others.
  const rhs = [...dimensions.rhs].sort((a, b) => b - a);
  // Drivers are only tried with the first NRHS, so each further value gets a run of its own.
  const furtherRhs = path.routines.some(({ name }) => name.endsWith("svx")) ? rhs.slice(1) : [];
  return [
    lapackInput(path, { ...dimensions, rhs }, false),
    ...furtherRhs.map((nrhs) => lapackInput(path, { ...dimensions, rhs: [nrhs] }, true)),
  ];
}

/** The text for each run of the path's program. */
export function inputsFor(path: Path, dimensions: Dimensions): string[] {
  return linesFor(path, dimensions).map((lines) => `${lines.join("\n")}\n`);
}
