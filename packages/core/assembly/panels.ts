// The leaves of LU and Cholesky. A column takes all its updates in one pass, which for LU also finds its pivot.
import { divideColumn, updateColumn } from "./column";
import { elementSize } from "./common";
import { copy, swap } from "./vector";

/** Row j of U, right of the diagonal: each entry less row j of L times the entries above it. `row` is j in bytes. */
// inline
function updateRow<T>(complex: bool, a: usize, aCol: isize, row: isize, column: usize, end: usize): void {
  for (; column !== end; column += aCol) {
    const entry = column + row;
    let re = load<T>(entry);
    if (complex) {
      let im = load<T>(entry, sizeof<T>());
      for (let l = a + row, u = column; u !== entry; l += aCol, u += 2 * sizeof<T>()) {
        re = <T>(re - load<T>(l) * load<T>(u) + load<T>(l, sizeof<T>()) * load<T>(u, sizeof<T>()));
        im = <T>(im - load<T>(l, sizeof<T>()) * load<T>(u) - load<T>(l) * load<T>(u, sizeof<T>()));
      }
      store<T>(entry, im, sizeof<T>());
    } else {
      for (let l = a + row, u = column; u !== entry; l += aCol, u += sizeof<T>())
        re = <T>(re - load<T>(l) * load<T>(u));
    }
    store<T>(entry, re);
  }
}

/**
 * LU with partial pivoting of an m×n panel with contiguous columns, in Crout's order. The 0-based pivot rows go to the
 * list at address 0. Returns the 1-based column of the first zero pivot, or 0.
 */
export function factorPanel<T>(complex: bool, m: i32, n: i32, a: usize, aCol: isize): i32 {
  const size = elementSize<T>(complex);
  let info = 0;
  for (let j = 0, column = a, row: isize = 0; j < n; j++, column += aCol, row += size) {
    const pivot = updateColumn<T>(complex, column, row, m * size, a, aCol, j, column, size, <T>1);
    store<i32>(4 * j, <i32>(pivot >> ctz(size)));
    const re = load<T>(column + pivot);
    const im = complex ? load<T>(column + pivot, sizeof<T>()) : <T>0;
    swap(size, n, a + row, aCol, a + pivot, aCol);
    if (re !== 0 || im !== 0) divideColumn<T>(complex, column, row + size, m * size, re, im);
    else if (info === 0) info = j + 1;
    updateRow<T>(complex, a, aCol, row, column + aCol, a + n * aCol);
  }
  return info;
}

/** Cholesky of a lower triangle. If its columns are not contiguous, each is worked on in `scratch`. */
export function factorCholesky<T>(
  scratch: usize,
  complex: bool,
  n: i32,
  a: usize,
  aRow: isize,
  aCol: isize,
): i32 {
  const size = elementSize<T>(complex);
  const aside = aRow !== size;
  const l = aside ? scratch : a;
  const lCol = aside ? n * size : aCol;
  for (let j = 0, column = l, row: isize = 0; j < n; j++, column += lCol, row += size, a += aRow + aCol) {
    if (aside) copy<T>(complex, n - j, column + row, size, a, aRow, <T>1);
    updateColumn<T>(complex, column, row, n * size, l, lCol, j, l + row, lCol, <T>-1);
    const pivot = load<T>(column + row);
    const root = sqrt<T>(pivot);
    if (pivot > 0) divideColumn<T>(complex, column, row + size, n * size, root, <T>0);
    store<T>(column + row, pivot > 0 ? root : pivot);
    if (complex) store<T>(column + row, <T>0, sizeof<T>());
    if (aside) copy<T>(complex, n - j, a, aRow, column + row, size, <T>1);
    if (!(pivot > 0)) return j + 1;
  }
  return 0;
}
