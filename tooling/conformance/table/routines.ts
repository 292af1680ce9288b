// Expands the signature table into one description per routine and precision.
import { BLAS, LAPACK } from "./signatures.ts";

export type ArrayType = Float64ArrayConstructor | Float32ArrayConstructor | Int32ArrayConstructor;

export type NumberArray = Float64Array | Float32Array | Int32Array;

export interface Complex {
  re: number;
  im: number;
}

/** An input scalar or a function's result, as JavaScript sees it. */
export type Scalar = string | number | Complex;

export interface Type {
  /** The C type. */
  c: string;
  array: ArrayType;
  /** 32-bit words in one element. */
  words: number;
  complex: boolean;
}

export interface Argument {
  name: string;
  type: Type;
  direction: "in" | "out" | "inout" | "work";
  shape: "scalar" | "array" | "matrix" | "vector";
  /** [length], [rows, cols] or [count], by shape. */
  extent: string[];
  writtenIfFact: string | undefined;
}

export interface Routine {
  name: string;
  family: string;
  precision: string;
  args: Argument[];
  returnsInfo: boolean;
  result: Type | undefined;
}

export const TYPES: Record<string, Type> = {
  S: { c: "float", array: Float32Array, words: 1, complex: false },
  D: { c: "double", array: Float64Array, words: 2, complex: false },
  C: { c: "float _Complex", array: Float32Array, words: 2, complex: true },
  Z: { c: "double _Complex", array: Float64Array, words: 4, complex: true },
  I: { c: "int", array: Int32Array, words: 1, complex: false },
  H: { c: "char", array: Int32Array, words: 1, complex: false },
};

/** Names of the arguments that must not be negative. */
export const DIMENSION = /^(m|n|k|l|kl|ku|kd|nrhs)$/;
const OPTION = /^(uplo|trans[ab]?|diag|side|norm|fact)$/;
const ARGUMENT = /^(<>|>|~)?(\w+)(?::([A-Z])(?:([([{])(.+)[)\]}])?)?(?:@([A-Z]+))?$/;
const DIRECTIONS: Record<string, Argument["direction"]> = {
  "": "in",
  ">": "out",
  "<>": "inout",
  "~": "work",
};
const SHAPES: Record<string, Argument["shape"]> = {
  "": "scalar",
  "(": "array",
  "[": "matrix",
  "{": "vector",
};

function resolveType(letter: string, precision: string): Type {
  if (letter === "T") return TYPES[precision.toUpperCase()];
  if (letter === "R") return "sc".includes(precision) ? TYPES.S : TYPES.D;
  return TYPES[letter];
}

function parseArgument(text: string, precision: string): Argument {
  const match = ARGUMENT.exec(text);
  if (!match) throw new Error(`Malformed argument in the signature table: ${text}`);
  const [, direction = "", name, letter, bracket = "", extent, writtenIfFact] = match;
  return {
    name,
    type: resolveType(letter ?? (OPTION.test(name) ? "H" : "I"), precision),
    direction: DIRECTIONS[direction],
    shape: SHAPES[bracket],
    extent: extent?.split(";") ?? [],
    writtenIfFact,
  };
}

function parseLine(line: string, family: string): Routine[] {
  const [signature, result] = line.split(" -> ");
  const [common, ifReal = [], ifComplex = []] = signature.split("|").map((part) => part.match(/\S+/g) ?? []);
  const [precisions, name, ...args] = common;
  const returnsInfo = family in LAPACK;
  return [...precisions].map((precision) => ({
    name: name.replace("?", precision),
    family,
    precision,
    args: [...args, ...("sd".includes(precision) ? ifReal : ifComplex)].map((text) =>
      parseArgument(text, precision),
    ),
    returnsInfo,
    result: returnsInfo ? TYPES.I : result ? resolveType(result, precision) : undefined,
  }));
}

export const ROUTINES = Object.entries({ ...LAPACK, ...BLAS }).flatMap(([family, table]) =>
  table
    .trim()
    .split("\n")
    .flatMap((line) => parseLine(line, family)),
);
