// From what the visitor gave to A and b of matching shapes.
import { type DenseMatrix, LinsysError, matrix, multiply } from "linsys";
import { type FileMatrix, type MatrixWithDetails, readMatrixWithDetails } from "linsys/io";
import type { Progress, Source } from "../messages.ts";

export interface System {
  a: FileMatrix;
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

function gather(rows: number, cols: number, complex: boolean, entry: FileMatrix["get"]): DenseMatrix {
  const data = new Float64Array(rows * cols * (complex ? 2 : 1));
  const result: DenseMatrix = matrix(data, { rows, cols, order: "column-major", complex });
  for (let j = 0; j < cols; j++) for (let i = 0; i < rows; i++) result.set(i, j, entry(i, j));
  return result;
}

const isBlank = (source: Source): boolean => typeof source === "string" && source.trim() === "";

async function read(
  name: string,
  source: Source,
  show: (progress: Progress) => void,
): Promise<MatrixWithDetails> {
  const stage = `Reading ${name}`;
  show({ stage });
  try {
    const content = typeof source === "string" ? source : await source.arrayBuffer();
    const table = readMatrixWithDetails(content, { onProgress: (fraction) => show({ stage, fraction }) });
    return { ...table, notes: table.notes.map((note) => `In ${name}, ${note}.`) };
  } catch (error) {
    throw new LinsysError("parse", `In ${name}: ${(error as Error).message}`);
  }
}

export async function readSystem(
  input: { a: Source; b: Source },
  show: (progress: Progress) => void,
): Promise<System> {
  if (isBlank(input.a))
    throw new LinsysError("parse", "A is empty. Paste a matrix, drop a file or pick an example.");
  const { matrix: a, columnLabels, rowLabels, notes } = await read("A", input.a, show);
  const { rows: n, cols, complex } = a;
  const labels = columnLabels?.slice(0, n) ?? rowLabels;

  if (n > 0 && cols === n + 1 && isBlank(input.b)) {
    return {
      a: gather(n, n, complex, (i, j) => a.get(i, j)),
      b: gather(n, 1, complex, (i) => a.get(i, n)),
      labels,
      notes: [...notes, "A has one more column than rows, so its last column is b."],
    };
  }
  if (n === 0 || cols !== n) {
    throw new LinsysError("shape", `A is ${n} × ${cols}. It must be square, with at least one row.`);
  }
  if (isBlank(input.b)) {
    const ones = column(n, () => 1);
    return {
      a,
      b: multiply(a, ones),
      labels,
      notes: [...notes, "b is A·(1, …, 1), so x should be all ones."],
    };
  }

  const right = await read("b", input.b, show);
  const given = right.matrix;
  const isRow = given.rows === 1 && given.cols === n;
  if (!isRow && (given.rows !== n || given.cols === 0)) {
    throw new LinsysError(
      "shape",
      `b is ${given.rows} × ${given.cols}, but A needs ${n} rows, or one row of ${n}.`,
    );
  }
  const names = isRow ? right.columnLabels : right.rowLabels;
  if (rowLabels && names?.some((name, i) => name !== rowLabels[i])) {
    notes.push("The labels of b differ from those of A. Rows are matched by position.");
  }
  const b = gather(n, isRow ? 1 : given.cols, given.complex, (i, j) =>
    isRow ? given.get(0, i) : given.get(i, j),
  );
  return { a, b, labels, notes: [...notes, ...right.notes] };
}
