import { elementSize } from "./common";
import { addColumns } from "./matrix-vector";
import { largest, rescale, swap } from "./vector";

/**
 * LU with partial pivoting of an m×n panel with contiguous columns. It looks left: each column takes all its
 * updates just before its pivot is chosen. The 0-based pivot rows go to `pivots`.
 * Returns the 1-based column of the first zero pivot, or 0.
 */
export function factorPanel<T>(
  scratch: usize,
  complex: bool,
  m: i32,
  n: i32,
  a: usize,
  aCol: isize,
  pivots: usize,
): i32 {
  const size = elementSize<T>(complex);
  let info = 0;
  for (let j = 0, column = a; j < n; j++, column += aCol) {
    // The entries above the diagonal, by forward substitution.
    for (let i = 1; i < j; i++) {
      const entry = column + i * size;
      let re = load<T>(entry);
      let im = complex ? load<T>(entry, sizeof<T>()) : <T>0;
      for (let l = a + i * size, u = column; u < entry; l += aCol, u += size) {
        re = <T>(re - load<T>(l) * load<T>(u));
        if (complex) {
          re = <T>(re + load<T>(l, sizeof<T>()) * load<T>(u, sizeof<T>()));
          im = <T>(im - (load<T>(l) * load<T>(u, sizeof<T>()) + load<T>(l, sizeof<T>()) * load<T>(u)));
        }
      }
      store<T>(entry, re);
      if (complex) store<T>(entry, im, sizeof<T>());
    }
    const head = column + j * size;
    addColumns<T>(
      scratch,
      complex,
      m - j,
      j,
      head,
      a + j * size,
      aCol,
      <T>1,
      column,
      size,
      <T>1,
      <T>-1,
      <T>0,
    );

    const row = j + largest<T>(complex, head, m - j);
    store<i32>(pivots + 4 * j, row);
    if (row !== j) swap(size, n, a + j * size, aCol, a + row * size, aCol);
    const re = load<T>(head);
    const im = complex ? load<T>(head, sizeof<T>()) : <T>0;
    if (re !== 0 || im !== 0) rescale<T>(complex, head + size, m - j - 1, re, im, true);
    else if (info === 0) info = j + 1;
  }
  return info;
}
