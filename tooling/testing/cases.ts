// Systems with known answers.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import type { Z } from "./oracle.ts";
import { sharedFile } from "./shared.ts";

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

/** The numbers of one worked example in the NAG Library's documentation. Matrices are full rows; pivots are 1-based. */
export interface WorkedExample {
  id: string;
  routines: string[];
  /** If set, entries are [re, im]; see `withComplex`. */
  complex: boolean;
  inputs: Record<string, unknown>;
  /** What the document prints. */
  results: Record<string, unknown>;
  /** The results that depend on rounding. */
  machineDependent?: string[];
  /** Further values, from reference LAPACK 3.11. */
  computed?: Record<string, unknown>;
}

export function workedExamples(): WorkedExample[] {
  return JSON.parse(readFileSync(path("fixtures/worked-examples.json"), "utf8"));
}

/** Nested arrays with each [re, im] turned into {re, im}. */
export function withComplex(value: unknown): unknown {
  const list = value as unknown[];
  return typeof list[0] === "number" ? { re: list[0], im: list[1] } : list.map(withComplex);
}

/** A small system of a kind that breaks other solvers. */
export interface HardSystem {
  id: string;
  structure: string;
  options?: { kl?: number; ku?: number; uplo?: "lower" | "upper"; unitDiagonal?: boolean };
  a: (number | Z)[][];
  b: (number | Z)[] | (number | Z)[][];
  expect: {
    x?: HardSystem["b"];
    rtol?: number;
    error?: string;
    illConditioned?: true;
    det?: { sign: number; log10Abs: number };
  };
  why: string;
}

export function hardSystems(): HardSystem[] {
  const revive = (_key: string, value: unknown): unknown =>
    value === "NaN" || value === "Infinity" ? Number(value) : value;
  return JSON.parse(readFileSync(path("fixtures/hard-systems.json"), "utf8"), revive);
}

/** A small system that is badly scaled or nearly reducible. `x` is exact, rounded once, and `cond` is Skeel's. */
export interface AwkwardSystem {
  id: string;
  a: number[][];
  b: number[];
  x: number[];
  cond: number;
  mayRefuse: boolean;
}

export function awkwardSystems(): AwkwardSystem[] {
  return JSON.parse(readFileSync(path("fixtures/awkward-systems.json"), "utf8"));
}

/** A Matrix Market file from the SuiteSparse collection, with reference LAPACK's answers. */
export interface PublicMatrix {
  file: string;
  path: string;
  n: number;
  field: string;
  symmetry: string;
  bandwidths: { lower: number; upper: number };
  cond1: number;
  det: { sign: number | Z | [number, number]; lnAbs: number };
}

/** The matrices in the shared folder. They are not ours to ship, so there may be none, and then a skipped test says so. */
export function publicMatrices(): PublicMatrix[] {
  const index = sharedFile("cases/matrices/index.json");
  if (!index) return [];
  const { matrices } = JSON.parse(readFileSync(index, "utf8")) as {
    matrices: PublicMatrix[];
  };
  return matrices.map((matrix) => ({ ...matrix, path: `${dirname(index)}/${matrix.file}` }));
}
