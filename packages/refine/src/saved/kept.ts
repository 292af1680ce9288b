// The copy of A that a factorization keeps for its residuals.
import { columnsData, columnsOf, doubleType } from "@linsys/core/internal";
import { KeptStorage } from "../factorization/storage.ts";
import { type KeptColumns, type KeptDiagonals, roomForColumns } from "../kept-matrix.ts";
import type { Factors } from "../method.ts";
import type { KeptMatrix } from "../operator.ts";
import { readColumns, readWidths, writeBand, writeWidths } from "./columns.ts";
import type { Reader } from "./reader.ts";
import type { Writer } from "./writer.ts";

/** How one kind of kept matrix is saved. Its entries are the field "a". */
export interface KeptFormat<K extends KeptMatrix = KeptMatrix> {
  write(out: Writer, kept: K): void;
  read(input: Reader, factors: Factors): K;
}

const columns: KeptFormat<KeptColumns> = {
  write: (out, kept) => writeBand(out, "a", columnsOf(kept.columns)),
  read(input, { n, complex }) {
    const band = readWidths(input, "a", n);
    const room = () => roomForColumns({ ...band, complex }, new KeptStorage(), false);
    return { tag: "columns", columns: columnsData(readColumns(input, "a", doubleType(complex), band, room)) };
  },
};

const diagonals: KeptFormat<KeptDiagonals> = {
  write(out, kept) {
    writeWidths(out, "a", kept);
    out.integers("a.offsets", kept.offsets);
    out.floats("a", kept.data);
  },
  read(input, { n, complex }) {
    const { below, above } = readWidths(input, "a", n);
    const offsets = input.integers("a.offsets");
    const data = input.elements("a", doubleType(complex), offsets.length * n) as Float64Array;
    const inside = offsets.every((k) => k >= -below && k <= above && Math.abs(k) < n);
    input.check("a.offsets", inside && offsets.length <= n && new Set(offsets).size === offsets.length);
    return { tag: "diagonals", rows: n, complex, below, above, offsets, data };
  },
};

/** By tag: those that `EntriesOperator` keeps. */
export const keptFormats: Readonly<Record<string, KeptFormat>> = { columns, diagonals };
