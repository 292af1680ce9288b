import type { View } from "@linsys/core/internal";

/** `factorCholeskyWith` for a triangle so small that calls to the kernels would cost more than the arithmetic. */
export function factorLeaf(a: View): number {
  const { data, complex, rows: n, colStride: right } = a;
  for (let j = 0; j < n; j++) {
    const rowJ = a.at(j, 0);
    let root = 1;
    for (let i = j; i < n; i++) {
      const at = a.at(i, j);
      let re = data[at];
      let im = complex ? data[at + 1] : 0;
      for (let t = 0, p = a.at(i, 0), q = rowJ; t < j; t++, p += right, q += right) {
        re -= data[p] * data[q];
        if (complex) {
          re -= data[p + 1] * data[q + 1];
          im -= data[p + 1] * data[q] - data[p] * data[q + 1];
        }
      }
      if (i > j) {
        data[at] = re / root;
        if (complex) data[at + 1] = im / root;
        continue;
      }
      if (complex) data[at + 1] = 0;
      data[at] = re > 0 ? Math.sqrt(re) : re;
      if (!(re > 0)) return j + 1;
      root = data[at];
    }
  }
  return 0;
}
