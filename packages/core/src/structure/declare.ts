// Holds a matrix to the structure that the caller declared, and gives the entries that the structure defines.
import { bandwidths } from "../entries/computed.ts";
import { type Entries, findEntry, mirrored, type Stored, triangle, within } from "../entries/entries.ts";
import { LinsysError } from "../errors.ts";
import { type Reach, readMatrix } from "../input/read.ts";
import type { Diagonals } from "../storage/diagonals.ts";
import { typedArrayName } from "../storage/element.ts";
import type { Workspace } from "../workspace/workspace.ts";
import { nonFinite } from "./finite.ts";
import { checkNearlySymmetric, isSymmetric, symmetricPart } from "./symmetry.ts";
import type { Structure, StructureOptions } from "./types.ts";

/** A square matrix that has passed the checks of its structure. */
export interface Declared {
  readonly structure: Structure;
  /** The matrix as it is stored; parts of it may not be read. */
  readonly stored: Stored;
  /** The whole matrix: both triangles if it is symmetric, and ones on a unit diagonal. */
  readonly entries: Entries;
  /** The only triangle that is read, if there is one. */
  readonly uplo: "lower" | "upper" | undefined;
  readonly storage: "dense" | "band" | "tridiagonal" | "cyclic" | "packed" | "sparse";
  /** Whether the caller gave `kl` or `ku`. */
  readonly banded: boolean;
  /** Whether the stored diagonal is not read. */
  readonly unitDiagonal?: boolean;
}

export const STRUCTURES: readonly Structure[] = [
  "auto",
  "general",
  "band",
  "tridiagonal",
  "triangular",
  "hermitian",
  "symmetric",
  "positive-definite",
];

/** The structures that one triangle can define. */
export const BY_TRIANGLE: readonly Structure[] = [
  "triangular",
  "hermitian",
  "symmetric",
  "positive-definite",
];

/** A within a band. Throws `structure`, naming the first entry outside it that is not zero. */
export function requireBand(a: Entries, below: number, above: number, advice: string): Entries {
  const band = within(a, below, above);
  if (band === a) return a;
  const [lower, upper] = bandwidths(a);
  const found =
    (lower > below || upper > above) &&
    findEntry(a, (re, im, i, j) => (re !== 0 || im !== 0) && (i - j > below || j - i > above));
  if (!found) return band;
  const [i, j, re, im] = found;
  if (!Number.isFinite(re) || !Number.isFinite(im)) throw nonFinite(`a[${i}][${j}]`, re, im);
  throw new LinsysError("structure", `a[${i}][${j}] is not zero, ${advice}.`);
}

/** A with bounds that are as tight as its non-zero entries allow. */
export function tightened(a: Entries): Entries {
  return within(a, ...bandwidths(a));
}

/** The part of A that is read, unless that is all of it. */
export function reachOf({ uplo, unitDiagonal }: StructureOptions): Reach | undefined {
  const [edge, all] = [unitDiagonal ? -1 : 0, 0x3fffffff];
  return uplo && { below: uplo === "upper" ? edge : all, above: uplo === "upper" ? all : edge };
}

function readSquare(input: unknown, reach: Reach | undefined, space: Workspace): Stored {
  const a = readMatrix("a", input, reach, space);
  if (a.rows === a.cols) return a;
  throw new LinsysError(
    "shape",
    `a is ${a.rows}×${a.cols}, but it must be square. leastSquares solves a system of any shape.`,
  );
}

function triangular(part: Entries, uplo: string | undefined, unitDiagonal: boolean | undefined): Entries {
  if (uplo) return triangle(part, uplo === "upper", unitDiagonal);
  const [below, above] = bandwidths(part);
  const upper = above > below;
  const advice =
    "so a is not triangular. Give uplo to read one triangle only, or solve it as a general matrix";
  return triangle(requireBand(part, upper ? 0 : below, upper ? above : 0, advice), upper, unitDiagonal);
}

function symmetric(
  a: Stored,
  part: Entries,
  uplo: string | undefined,
  hermitian: boolean,
  single: boolean,
): Entries {
  if (uplo) {
    if (hermitian && a.complex) checkNearlySymmetric(a, within(part, 0, 0), true, single);
    return mirrored(part, uplo === "upper", hermitian);
  }
  const width = Math.max(part.below, part.above);
  const both = within(a, width, width);
  if (isSymmetric(a, hermitian, both)) return part;
  checkNearlySymmetric(a, both, hermitian, single);
  return symmetricPart(a, both, hermitian);
}

/** Whether the caller held A in single precision, so that its entries are known no better. */
export function heldInSingle(input: unknown, stored: Stored): boolean {
  if (Array.isArray(input)) return input.some((row) => typedArrayName(row) === "Float32Array");
  // A copy that has come from another thread remembers it.
  let single = stored.single || (input as { wasSingle?: unknown } | undefined)?.wasSingle === true;
  if ("vectors" in stored)
    for (const diagonal of (stored as Diagonals).vectors.values()) single ||= diagonal.single;
  return single;
}

/** Reads A, and holds it to the structure. A copy of it, where one is needed, lies in the workspace. */
export function declare(
  space: Workspace,
  input: unknown,
  structure: Structure,
  options: StructureOptions & { precision?: string | undefined },
): Declared {
  const form = input as { storage?: unknown; uplo?: Declared["uplo"]; cyclic?: boolean } | undefined;
  const storage = (
    typeof form?.storage === "string" ? (form.cyclic ? "cyclic" : form.storage) : "dense"
  ) as Declared["storage"];
  const { kl, ku, unitDiagonal } = options;
  const uplo = storage === "packed" ? form?.uplo : options.uplo;
  if (uplo && !BY_TRIANGLE.includes(structure)) {
    const what = storage === "packed" ? "A packed matrix" : "uplo";
    throw new LinsysError(
      "argument",
      `${what} needs a structure that says what the other triangle is: ${BY_TRIANGLE.join(", ")}; not "${structure}".`,
    );
  }
  if (options.uplo && options.uplo !== uplo) {
    throw new LinsysError(
      "argument",
      `uplo is "${options.uplo}", but a packs its ${uplo} triangle. Leave uplo out.`,
    );
  }
  if (unitDiagonal && structure !== "triangular") {
    throw new LinsysError("argument", `unitDiagonal needs structure: "triangular", not "${structure}".`);
  }

  const stored = readSquare(input, reachOf({ uplo, unitDiagonal }), space);
  let entries = uplo ? triangle(stored, uplo === "upper") : stored;
  const banded = kl !== undefined || ku !== undefined;
  if (banded)
    entries = requireBand(
      entries,
      kl ?? stored.below,
      ku ?? stored.above,
      "but it lies outside kl and ku. Widen them, or leave them out",
    );
  if (structure === "triangular") entries = triangular(entries, uplo, unitDiagonal);
  else if (BY_TRIANGLE.includes(structure)) {
    entries = symmetric(
      stored,
      entries,
      uplo,
      structure !== "symmetric",
      options.precision === "single" || heldInSingle(input, stored),
    );
  }
  return { structure, stored, entries, uplo, storage, banded, unitDiagonal };
}
