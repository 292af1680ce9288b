// Index arrays, which are checked before any loop runs on them, and the sparse matrix that a factorization keeps.
import { doubleType, type Pattern } from "@linsys/core/internal";
import type { Factors, KeptFormat, Reader, Writer } from "@linsys/refine/internal";
import type { SparseFactors } from "../factors.ts";
import type { KeptSparse } from "../operator.ts";

const ORDERINGS = ["natural", "minimum-degree", "nested-dissection"] as const;

/** Where each of `count` groups starts, and where the last ends: from 0, and never falling. */
export function readStarts(input: Reader, name: string, count?: number): Int32Array {
  const starts = input.integers(name, count === undefined ? count : count + 1);
  let k = 1;
  while (k < starts.length && starts[k] >= starts[k - 1]) k++;
  input.check(name, starts[0] === 0 && k === starts.length, "does not rise from 0");
  return starts;
}

/** The same for groups that share out 0 to n − 1. */
export function readPartition(input: Reader, name: string, n: number): Int32Array {
  const starts = readStarts(input, name);
  input.check(name, starts[starts.length - 1] === n && starts.length <= n + 2, "does not end at n");
  return starts;
}

/** The rows of each group. Those of group k are distinct, and lie from `first(k)` to `end(k)` − 1. */
export function readRows(
  input: Reader,
  name: string,
  starts: Int32Array,
  n: number,
  first: (k: number) => number,
  end: (k: number) => number = () => n,
): Int32Array {
  const rows = input.integers(name, starts[starts.length - 1]);
  const lastIn = new Int32Array(n).fill(-1);
  for (let k = 0, p = 0; k + 1 < starts.length; k++) {
    const least = first(k);
    const beyond = end(k);
    for (const stop = starts[k + 1]; p < stop; p++) {
      const i = rows[p];
      if (i < least || i >= beyond || lastIn[i] === k) input.check(name, false, `has a wrong index at ${p}`);
      lastIn[i] = k;
    }
  }
  return rows;
}

function writePattern(out: Writer, name: string, { colStarts, rowIndices }: Pattern): void {
  out.integers(`${name}.starts`, colStarts);
  out.integers(`${name}.rows`, rowIndices);
}

function readPattern(input: Reader, name: string, n: number): Pattern {
  const colStarts = readStarts(input, `${name}.starts`, n);
  const rowIndices = input.integers(`${name}.rows`, colStarts[n]);
  for (let j = 0, p = 0; j < n; j++) {
    for (let last = -1, end = colStarts[j + 1]; p < end; last = rowIndices[p++]) {
      if (rowIndices[p] <= last || rowIndices[p] >= n)
        input.check(`${name}.rows`, false, `has a wrong index at ${p}`);
    }
  }
  return { rows: n, cols: n, colStarts, rowIndices };
}

/** The fields that all sparse factors have. */
export function writeSparse(out: Writer, { nonzeros, ordering, unmatched }: SparseFactors): void {
  out.number("nonzeros", nonzeros);
  out.text("ordering", ordering);
  out.flag("unmatched", !!unmatched);
}

export function readSparse(input: Reader, common: Factors): SparseFactors {
  return {
    ...common,
    nonzeros: input.whole("nonzeros", 0, Number.MAX_SAFE_INTEGER),
    ordering: input.choice("ordering", [...ORDERINGS, "given"]),
    unmatched: input.flag("unmatched"),
  };
}

export const keptSparse: KeptFormat<KeptSparse> = {
  write(out, kept) {
    const { ordering } = kept;
    writePattern(out, "a", kept);
    out.floats("a", kept.values);
    if (typeof ordering === "string") out.text("a.ordering", ordering);
    else out.integers("a.order", ordering);
  },

  read(input, { n, complex }) {
    const pattern = readPattern(input, "a", n);
    return {
      tag: "sparse",
      ...pattern,
      complex,
      values: input.elements("a", doubleType(complex), pattern.rowIndices.length) as Float64Array,
      ordering: input.has("a.order")
        ? input.permutation("a.order", n)
        : input.choice("a.ordering", [...ORDERINGS, "auto"]),
    };
  },
};
