// What the page and its worker say to each other.
import type { MethodName } from "linsys";

/** Pasted text, or a file. */
export type Source = string | File;

export interface Job {
  task: "solve" | "race";
  /** A and b as given, or the key of a system that the worker builds. */
  input: { a: Source; b: Source } | { generated: string };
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
  method: MethodName;
  rcond: number;
  illConditioned: boolean;
  /** One for each right-hand side. */
  forwardError: number[];
  backwardError: number[];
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
  message: string;
}

/** Each report replaces the fields that it has. A job ends with `answer`, `race` or `failure`. */
export interface Report {
  progress?: Progress;
  description?: Description;
  answer?: Answer;
  race?: Race;
  failure?: Failure;
}

/** ml-matrix stores every matrix in full, and takes minutes beyond this order. */
export const LARGEST_RACE = 2500;
