// What the page and its worker say to each other.
import type { MethodName } from "linsys";
import type { Settings } from "./settings.ts";

/** Pasted text, or a file. */
export type Source = string | File;

export interface Input {
  a: Source;
  /** The key of an example that the worker builds, in the place of `a`. */
  generated?: string | undefined;
  b: Source;
  settings: Settings;
}

export interface Job {
  task: "solve" | "race";
  input: Input;
}

/** Where the non-zero entries are, on a grid that is no finer than the matrix. */
export interface Pattern {
  size: number;
  /** Row by row: 0 for an empty cell, and up to `SHADES` for the largest entries. */
  cells: Uint8Array;
}

export const SHADES = 4;

export interface Description {
  n: number;
  complex: boolean;
  nonZeros: number;
  pattern: Pattern;
  /** What was assumed in reading the input. */
  notes: string[];
}

export interface Answer {
  n: number;
  complex: boolean;
  /** Column by column; complex entries as real part, imaginary part. */
  x: Float64Array;
  labels: string[] | undefined;
  /** The mark that the input was written with. */
  decimal: "." | ",";
  method: MethodName;
  illConditioned: boolean;
  /** Those that are least determined, if it is ill-conditioned. */
  unknowns?: number[];
  /** One for each right-hand side. */
  forwardError: number[];
  backwardError: number[];
  condition: number[];
  milliseconds: number;
}

export interface Race {
  /** Milliseconds for one solve. */
  linsys: number;
  mlMatrix: number;
  /** The largest difference between the two solutions, relative to the largest entry. */
  difference: number;
}

export interface Progress {
  stage: string;
  /** Absent where the work cannot tell. */
  fraction?: number;
}

export interface Failure {
  title: string;
  /** Its advice is in the terms of the readers. */
  message: string;
}

/** Each report replaces the fields that it has. A job ends with `answer`, `race` or `failure`. */
export interface Report {
  progress?: Progress;
  /** The arrays or sheets to choose from, for A and for b. */
  names?: { name: string[]; bName: string[] };
  description?: Description;
  answer?: Answer;
  race?: Race;
  failure?: Failure;
}

/** ml-matrix stores every matrix in full, and takes minutes beyond this order. */
export const LARGEST_RACE = 2500;
