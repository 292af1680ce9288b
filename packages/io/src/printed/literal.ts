// A matrix as it is written in source code: a list, in the calls that make an array of it.
import { type DenseMatrix, matrix } from "@linsys/core";
import { readOperand, toMatrix, type View } from "@linsys/core/internal";
import type { Reading } from "../contents.ts";
import { noteOnBar } from "../delimited/read.ts";
import { parseError, quote } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import type { Text } from "../source/decode.ts";
import { Lines } from "../source/lines.ts";
import { matrixFromTriplets } from "../sparse/matrix.ts";
import { Triplets } from "../sparse/triplets.ts";
import { closerOf, ListReader, type Literal } from "./lists.ts";
import { ELEMENT_TYPE } from "./statements.ts";
import { Tokens } from "./tokens.ts";

/** Calls that keep the entries of their first argument, by the last part of their names. */
const CONSTRUCTOR =
  /^(?:as)?(?:array|mat|matrix|tensor|structure|dataframe|full|double|single|cs[cr]_(?:matrix|array))$/i;
const JULIA_TYPE = new RegExp(`^${ELEMENT_TYPE}$`);
const HARMLESS_KEYWORD =
  /^(?:dtype|device|order|copy|requires_grad|\.?dimnames|index|columns|shape|sparse)$/i;
const DEEPEST_CALL = 8;

export function readLiteral(text: Text, options: ReadOptions): Omit<Reading, "kind"> {
  const tokens = new Tokens(new Lines(text, options.onProgress));
  const { matrix, bar, notes } =
    tokens.current === "sparse" ? readSparseCall(tokens, options) : readValue(tokens, 0);
  tokens.skip(",");
  if (closerOf(tokens.current))
    throw parseError(
      'a second array starts here; give each a name, as in "A = ", or a file of its own',
      tokens.line,
    );
  if (tokens.current !== "") throw notRun(tokens);
  return { matrix, bar, notes: bar === undefined ? notes : [...notes, noteOnBar(bar)] };
}

function notRun({ current, line }: Tokens): Error {
  return parseError(`${quote(current)} makes this a formula, and code is not run; paste its value`, line);
}

function readValue(tokens: Tokens, depth: number): Literal {
  if (JULIA_TYPE.test(tokens.current)) tokens.take();
  let value = closerOf(tokens.current) ? new ListReader(tokens).readList() : readCall(tokens, depth);
  for (;;) {
    if (tokens.skip("'")) value = transposed(value, "conjugate");
    else if (tokens.skip(".'") || tokens.skip(".T")) value = transposed(value, true);
    else return value;
  }
}

function transposed(value: Literal, transpose: true | "conjugate"): Literal {
  const view = readOperand("a", value.matrix).view.transposed(transpose);
  return { ...value, matrix: toMatrix(view.transposed(value.isVector)), bar: undefined };
}

function readCall(tokens: Tokens, depth: number): Literal {
  const name = tokens.current.replace(/^.*[.:]/, "");
  const isList = name === "c" || name === "rbind" || name === "cbind";
  if (depth > DEEPEST_CALL || !(isList || CONSTRUCTOR.test(name))) throw notRun(tokens);
  tokens.take();
  if (closerOf(tokens.current) !== ")") throw tokens.unexpected("(");
  if (isList) {
    const list = new ListReader(tokens).readList();
    return name === "cbind" ? transposed(list, true) : list;
  }

  tokens.take();
  if (tokens.skip("data")) tokens.skip("=");
  const isFromR = tokens.current === "c";
  const value = readValue(tokens, depth + 1);
  const { line } = tokens;
  const given = readArguments(
    tokens,
    isFromR ? (name === "array" ? ["dim"] : ["nrow", "ncol", "byrow"]) : [],
  );
  for (const [keyword, words] of given) {
    const reshapes = isFromR && /^(?:nrow|ncol|byrow|\.?dim)$/i.test(keyword);
    // An integer type would cut off fractions.
    const cuts = keyword === "dtype" && /int|bool/.test(words) && !value.matrix.data.every(Number.isInteger);
    if (cuts || !(reshapes || HARMLESS_KEYWORD.test(keyword))) {
      throw parseError(
        `the argument ${quote(keyword ? `${keyword}=${words}` : words)} may change the matrix, and code is not run; paste its value`,
        line,
      );
    }
  }
  return isFromR ? reshaped(value, given, line) : value;
}

/** MATLAB's and Julia's sparse(A), and sparse(i, j, values) with or without the size. */
function readSparseCall(tokens: Tokens, options: ReadOptions): Omit<Reading, "kind"> {
  const { line } = tokens;
  tokens.take();
  tokens.take();
  const lists = [readValue(tokens, 0)];
  while (lists.length < 3 && tokens.skip(",")) lists.push(readValue(tokens, 0));
  const given = readArguments(tokens, ["rows", "cols"]);
  if (lists.length === 1) return lists[0];

  const [i, j, values] = lists.map((list) => readOperand("a", list.matrix).view);
  const count = i.rows;
  if (!values || [i, j, values].some(({ rows, cols }) => rows !== count || cols !== 1)) {
    throw parseError("sparse needs three lists of one length: the rows, the columns and the values", line);
  }
  const size = (name: string, indices: View): number =>
    Number(given.get(name) ?? (indices.data as Float64Array).reduce((most, k) => Math.max(most, k), 0));
  const triplets = new Triplets({
    rows: size("rows", i),
    cols: size("cols", j),
    complex: values.complex,
    symmetry: "general",
    count,
    line,
  });
  for (let k = 0; k < count; k++)
    triplets.push(i.re(k, 0) - 1, j.re(k, 0) - 1, values.re(k, 0), values.im(k, 0), line);
  return { matrix: matrixFromTriplets(triplets, options), notes: [] };
}

/** The other arguments of a call as text, up to its closing bracket. `positions` names those that have no keyword. */
function readArguments(tokens: Tokens, positions: string[]): Map<string, string> {
  const given = new Map<string, string>();
  while (!tokens.skip(")")) {
    if (!tokens.skip(",") || given.size > 10) throw tokens.current ? notRun(tokens) : tokens.unexpected(")");
    let [keyword, words, depth] = ["", "", 0];
    while (depth > 0 || !/^[,)]$/.test(tokens.current)) {
      if (tokens.current === "") throw tokens.unexpected(")");
      const token = tokens.take();
      depth += Number(closerOf(token) !== undefined) - Number(/^[\])}]$/.test(token));
      if (token === "=" && depth === 0) [keyword, words] = [words, ""];
      else words = (words + token).slice(0, 100);
    }
    if (words) given.set(keyword || (positions.find((position) => !given.has(position)) ?? ""), words);
  }
  return given;
}

/** R's matrix(c(…), nrow, ncol, byrow), and the structure(c(…), dim = …) of dput. */
function reshaped(value: Literal, given: Map<string, string>, line: number): Literal {
  const dim = given.get("dim") ?? given.get(".Dim");
  const texts = dim?.replace(/^c\(|\)$/g, "").split(/[,:]/) ?? [given.get("nrow"), given.get("ncol")];
  if (texts.every((text) => text === undefined)) return value;
  const count = value.matrix.rows;
  const sizes = texts.map((text) => (text === undefined ? undefined : Number(text.replace(/L$/, ""))));
  const rows = sizes[0] ?? count / (sizes[1] as number);
  const cols = sizes[1] ?? count / rows;
  const byrow = given.get("byrow") ?? "F";
  const isWhole = [rows, cols].every((size) => Number.isInteger(size) && size > 0);
  if (!isWhole || rows * cols !== count || sizes.length > 2 || !/^(?:T|TRUE|F|FALSE)$/.test(byrow)) {
    throw parseError(`the ${count} numbers do not make a matrix of the size that is given`, line);
  }
  const { data, complex } = value.matrix;
  const order: DenseMatrix["order"] = byrow.startsWith("T") ? "row-major" : "column-major";
  return { ...value, matrix: matrix(data, { rows, cols, complex, order }), isVector: false };
}
