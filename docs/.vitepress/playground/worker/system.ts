// From what the visitor gave to A and b of matching shapes, read as the command reads them.
import { type DenseMatrix, isLinsysError, LinsysError, matrix, multiply } from "linsys";
import { type FileMatrix, readMatrixWithDetails } from "linsys/io";
import { readRightSide } from "../../../../packages/linsys/src/cli/solve/right-side.ts";
import { describeSize, type InputFile, readLeftSide } from "../../../../packages/linsys/src/cli/table.ts";
import type { Progress, Source } from "../messages.ts";

export interface System {
  a: FileMatrix | DenseMatrix;
  /** Column-major and in double precision, since x follows b. */
  b: DenseMatrix;
  /** The names of the unknowns. */
  labels?: string[] | undefined;
  notes: string[];
}

export function column(n: number, entry: (i: number) => number): DenseMatrix {
  const data = Float64Array.from({ length: n }, (_, i) => entry(i));
  return matrix(data, { rows: n, cols: 1, order: "column-major" });
}

/** A copy of `count` columns, from `first` on. */
function columnsOf(a: System["a"], first: number, count: number): DenseMatrix {
  const { rows, complex } = a;
  const data = new Float64Array(rows * count * (complex ? 2 : 1));
  const result: DenseMatrix = matrix(data, { rows, cols: count, order: "column-major", complex });
  for (let j = 0; j < count; j++) for (let i = 0; i < rows; i++) result.set(i, j, a.get(i, first + j));
  return result;
}

/** A message without its advice on options, of which the page has none. */
export function withoutOptions(message: string): string {
  return message.replace(/; [^;]*\bpass (?:\{|--)[^;)]*/g, "");
}

const isBlank = (source: Source): boolean => typeof source === "string" && source.trim() === "";

const notesOn = (name: string, { notes }: { notes: string[] }): string[] =>
  notes.map((note) => `In ${name}, ${withoutOptions(note)}.`);

async function load(letter: string, source: Source, show: (progress: Progress) => void): Promise<InputFile> {
  const [name, stage] = [`In ${letter}`, `Reading ${letter}`];
  show({ stage });
  const content = typeof source === "string" ? source : await source.arrayBuffer();
  return {
    name,
    read(flags) {
      try {
        return readMatrixWithDetails(content, {
          ...flags,
          onProgress: (fraction) => show({ stage, fraction }),
        });
      } catch (error) {
        throw isLinsysError(error) ? new LinsysError(error.code, `${name}: ${error.message}`) : error;
      }
    },
  };
}

export async function readSystem(
  input: { a: Source; b: Source },
  show: (progress: Progress) => void,
): Promise<System> {
  if (isBlank(input.a))
    throw new LinsysError("parse", "A is empty. Paste a matrix, drop a file or pick an example.");
  const table = readLeftSide(await load("A", input.a, show), {});
  const { matrix: a, columnLabels, rowLabels } = table;
  const n = a.rows;
  const labels = columnLabels?.slice(0, n) ?? rowLabels;
  const notes = notesOn("A", table);

  if (n > 0 && a.cols === n + 1 && isBlank(input.b)) {
    notes.push("A has one more column than rows, so its last column is b.");
    return { a: columnsOf(a, 0, n), b: columnsOf(a, n, 1), labels, notes };
  }
  if (n === 0 || a.cols !== n) {
    const size = withoutOptions(describeSize(table));
    throw new LinsysError("shape", `A is ${size}. It must be square, with at least one row.`);
  }
  if (isBlank(input.b)) {
    const ones = column(n, () => 1);
    notes.push("b is A·(1, …, 1), so x should be all ones.");
    return { a, b: multiply(a, ones), labels, notes };
  }
  const right = readRightSide(await load("b", input.b, show), {}, table, rowLabels);
  return { a, b: columnsOf(right.b, 0, right.b.cols), labels, notes: [...notes, ...notesOn("b", right)] };
}
