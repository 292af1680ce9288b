import {
  type Arguments,
  evaluate,
  holdsColumns,
  needsTransposing,
  type Parameter,
  type Routine,
  runRoutine,
  widthOf,
} from "../runtime/routine.ts";

/**
 * Runs a routine on row-major arrays.
 *
 * Read by columns, a row-major triangle of A is the other triangle of Aᵀ, be it full, packed or band.
 * Those are used where they lie, which gives the indefinite factors UᴴDU and LᴴDL. General matrices, B
 * and X are transposed into copies, so that LU still interchanges rows.
 */
export function runRowMajor(routine: Routine, args: Arguments): number {
  const conjugate = routine.symmetry !== "general" && readAsTranspose(routine, args);
  const copies = routine.parameters
    .filter((parameter) => needsTransposing(routine, parameter))
    .map((parameter) => copyByColumns(parameter, args, conjugate && holdsColumns(parameter)));
  const info = runRoutine(routine, args);
  for (const copyBack of copies) copyBack();
  return info;
}

/** Restates the options for M = Aᵀ. @returns Whether the system is then M conj(X) = conj(B). */
function readAsTranspose({ symmetry }: Routine, args: Arguments): boolean {
  args.uplo = args.uplo === "U" ? "L" : "U";
  if (symmetry !== "triangular") return symmetry === "hermitian";
  const { trans } = args;
  args.norm = args.norm === "I" ? "O" : "I";
  args.trans = trans === "N" ? "T" : "N";
  return trans === "C";
}

/** Puts a column-major copy of a matrix in `args`. @returns What hands the results back to the caller. */
function copyByColumns(parameter: Parameter, args: Arguments, conjugate: boolean): () => void {
  const original = args[parameter.key] as Float64Array;
  const stride = args[parameter.step] as number;
  const width = widthOf(parameter, args.precision);
  const height = evaluate(parameter.rows, args);
  const cols = evaluate(parameter.cols, args);
  const copy = new Float64Array(height * cols * width);
  args[parameter.key] = copy;
  args[parameter.step] = Math.max(1, height);

  // A band has A[i][j] at kl + j − i in row i, and at upper + i − j in column j.
  const band = parameter.kind === "band";
  const rows = band ? ((args.m ?? args.n) as number) : height;
  const lower = band ? (args.kl as number) : rows;
  const upper = band ? height - 1 - lower : cols;
  const sign = conjugate ? -1 : 1;

  const transfer = (back: boolean): void => {
    const [target, source] = back ? [original, copy] : [copy, original];
    for (let i = 0; i < rows; i++) {
      for (let j = Math.max(0, i - lower), end = Math.min(cols, i + upper + 1); j < end; j++) {
        const inRow = width * (i * stride + (band ? lower + j - i : j));
        const inColumn = width * (j * height + (band ? upper + i - j : i));
        const to = back ? inRow : inColumn;
        const from = back ? inColumn : inRow;
        target[to] = source[from];
        if (width === 2) target[to + 1] = sign * source[from + 1];
      }
    }
  };
  transfer(false);
  return () => {
    if (parameter.intent !== "in") transfer(true);
  };
}
