// Entries as a public matrix that stores few of their zeros.
import { bandwidths } from "../entries/computed.ts";
import { copyEntries } from "../entries/copy.ts";
import { type Entries, eachEntry, within } from "../entries/entries.ts";
import type { CompressedColumns } from "../storage/compressed.ts";
import { doubles } from "../storage/element.ts";
import { integers } from "../storage/pattern.ts";
import { compressTriplets } from "../storage/triplets.ts";
import { View } from "../storage/view.ts";
import { band } from "./band.ts";
import { wrapMatrix } from "./dense.ts";
import { wrapSparse } from "./sparse.ts";
import type { BandMatrix, SparseMatrix } from "./types.ts";

function toBand(a: Entries): BandMatrix {
  const { rows: n, complex } = a;
  const [kl, ku] = bandwidths(a);
  const [data, width] = [doubles((kl + ku + 1) * n, complex), complex ? 2 : 1];
  // Entry (i, j) goes to row ku + i − j and column j.
  copyEntries(new View(data, complex, ku * n * width, n, n, n * width, (1 - n) * width), within(a, kl, ku));
  return band(wrapMatrix(data, complex, kl + ku + 1, n, "row-major"), { kl, ku });
}

/** A as fresh compressed columns. The zeros that it lists are left out, unless `withZeros`. */
export function compress(a: Entries, withZeros = false): CompressedColumns {
  const { rows, cols, complex } = a;
  let count = 0;
  eachEntry(a, (_i, _j, re, im) => {
    if (withZeros || re !== 0 || im !== 0) count++;
  });
  const [rowIndices, colIndices, values] = [integers(count), integers(count), doubles(count, complex)];
  let t = 0;
  eachEntry(a, (i, j, re, im) => {
    if (!withZeros && re === 0 && im === 0) return;
    if (complex) values[2 * t + 1] = im;
    values[complex ? 2 * t : t] = re;
    rowIndices[t] = i;
    colIndices[t++] = j;
  });
  return compressTriplets({ rows, cols, complex, rowIndices, colIndices, values });
}

/** A as a fresh band matrix if it is square and fills its band, and otherwise as a sparse one. */
export function toCompact(a: Entries): BandMatrix | SparseMatrix {
  return a.solid && a.rows === a.cols ? toBand(a) : wrapSparse(compress(a));
}
