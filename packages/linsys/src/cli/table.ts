// Reading A, where knowing that it is square settles more than its file can. The playground uses this too.
import type { MatrixWithDetails } from "@linsys/io";
import type { TableFlags } from "./flags.ts";

/** A file in memory, which can be read in more than one way. */
export interface InputFile {
  /** What messages call it. */
  name: string;
  read(flags: TableFlags): MatrixWithDetails;
}

export interface LeftSide extends MatrixWithDetails {
  numberedHeader?: true;
}

/**
 * Without its index, pandas writes the header 0, 1, 2, …, which looks like a row of numbers.
 * It is taken for a header when it is the one row too many for a square matrix.
 */
export function readLeftSide(file: InputFile, flags: TableFlags): LeftSide {
  const a = file.read(flags);
  const { rows, cols } = a.matrix;
  if (flags.header !== undefined || rows !== cols + 1 || cols < 2 || !startsWithColumnNumbers(a)) return a;
  return { ...file.read({ ...flags, header: true }), columnLabels: undefined, numberedHeader: true };
}

export function startsWithColumnNumbers({ matrix, format, columnLabels }: MatrixWithDetails): boolean {
  if (format !== "delimited" || columnLabels !== undefined) return false;
  return Array.from({ length: matrix.cols }, (_, j) => matrix.get(0, j)).every((entry, j) =>
    typeof entry === "number" ? entry === j : entry.re === j && entry.im === 0,
  );
}

/** The size that was read, with what was assumed, since that may be why it is not the size expected. */
export function describeSize({ matrix, notes }: MatrixWithDetails): string {
  return `${matrix.rows} × ${matrix.cols}${notes.length > 0 ? ` (${notes.join("; ")})` : ""}`;
}
