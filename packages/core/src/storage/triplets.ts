import { CompressedColumns } from "./compressed.ts";
import { doubles, type FloatArray } from "./element.ts";
import { groupStarts, integers } from "./pattern.ts";

/** Entry t is A[rowIndices[t]][colIndices[t]]. The indices are in range, in any order, and may repeat. */
export interface Triplets {
  readonly rows: number;
  readonly cols: number;
  readonly complex: boolean;
  readonly rowIndices: Int32Array;
  readonly colIndices: Int32Array;
  readonly values: FloatArray;
}

/** The numbers in `order`, or else 0, 1, 2, …, sorted stably by their keys, which are below `count`. */
export function sortByKey(keys: Int32Array, count: number, order?: Int32Array): Int32Array {
  const next = groupStarts(keys, count);
  const sorted = integers(keys.length);
  for (let p = 0; p < keys.length; p++) {
    const t = order ? order[p] : p;
    sorted[next[keys[t]]++] = t;
  }
  return sorted;
}

/** Fresh compressed columns, by two counting sorts. Repeats are summed in the order given, and zeros are kept. */
export function compressTriplets(triplets: Triplets): CompressedColumns {
  const { rows, cols, complex, rowIndices, colIndices, values } = triplets;
  const order = sortByKey(colIndices, cols, sortByKey(rowIndices, rows));
  const width = complex ? 2 : 1;
  const colStarts = integers(cols + 1);
  const sums = doubles(order.length, complex);
  let count = 0;
  for (let p = 0, i = -1, j = -1; p < order.length; p++) {
    const t = order[p];
    const repeat = rowIndices[t] === i && colIndices[t] === j;
    if (!repeat) {
      i = rowIndices[t];
      j = colIndices[t];
      colStarts[j + 1]++;
      // The rows overwrite the part of the order that has been read.
      order[count++] = i;
    }
    for (let part = 0, q = (count - 1) * width; part < width; part++, q++)
      sums[q] = repeat ? sums[q] + values[t * width + part] : values[t * width + part];
  }
  for (let j = 0; j < cols; j++) colStarts[j + 1] += colStarts[j];
  const exact = count === order.length;
  const pattern = { rows, cols, colStarts, rowIndices: exact ? order : order.slice(0, count) };
  return new CompressedColumns(pattern, exact ? sums : sums.slice(0, count * width), complex);
}
