// The panel of Bunch and Kaufman's pivoting, step for step as in the plain kernels. The panel's shape is kept in globals.
import { divideColumn, updateColumn } from "./column";
import { elementSize } from "./common";
import { copy, largest, swap } from "./vector";

const ALPHA = 0.6403882032022076;

let complex = false;
let rows = 0;
/** The step down a column of A or W, which is negative if they are read backwards. */
let down: isize = 0;
/** From row 0 of a column to where it starts in storage. */
let start: isize = 0;

/** The bytes of a column, in storage order, that rows `top` to `bottom` − 1 take. */
// inline
function firstByte(top: i32, bottom: i32): isize {
  return down > 0 ? top * down : (bottom - rows) * down;
}

// inline
function endByte(top: i32, bottom: i32): isize {
  return down > 0 ? bottom * down : (top - rows) * down;
}

// inline
function rowAtByte(offset: isize): i32 {
  const index = <i32>(offset >> ctz(abs(down)));
  return down > 0 ? index : rows - 1 - index;
}

// inline
function imaginary<T>(p: usize): T {
  return complex ? load<T>(p, sizeof<T>()) : <T>0;
}

function sizeAt<T>(p: usize): f64 {
  return <f64>abs<T>(load<T>(p)) + <f64>abs<T>(imaginary<T>(p));
}

function copyRows(to: usize, from: usize, top: i32, bottom: i32): void {
  const first = start + firstByte(top, bottom);
  memory.copy(to + first, from + first, (bottom - top) * abs(down));
}

/** Rows `top` on of column y, less one column times the element at x. */
function subtractRows<T>(y: usize, a: usize, x: usize, top: i32, bottom: i32): void {
  updateColumn<T>(
    complex,
    y + start,
    firstByte(top, bottom),
    endByte(top, bottom),
    a + start,
    0,
    1,
    x,
    1,
    <T>1,
  );
}

function divideRows<T>(y: usize, top: i32, bottom: i32, re: T, im: T): void {
  divideColumn<T>(complex, y + start, firstByte(top, bottom), endByte(top, bottom), re, im);
}

function largestRow<T>(column: usize, top: i32): i32 {
  const first = firstByte(top, rows);
  return rowAtByte(first + largest<T>(complex, column + start + first, rows - top) * abs(down));
}

/** Sets a column of W, from row k down, to column j of A as k steps leave it. */
function update<T>(into: usize, k: i32, j: i32, a: usize, aCol: isize, w: usize, wCol: isize, sign: T): void {
  copy<T>(complex, j - k, into + k * down, down, a + j * down + k * aCol, aCol, sign);
  copyRows(into, a + j * aCol, j, rows);
  updateColumn<T>(
    complex,
    into + start,
    firstByte(k, rows),
    endByte(k, rows),
    a + start,
    aCol,
    k,
    w + j * down,
    wCol,
    sign,
  );
  if (complex && sign < 0) store<T>(into + j * down, <T>0, sizeof<T>());
}

/** The entry of the list for step k, whose updated columns it leaves in W. */
function choose<T>(k: i32, a: usize, aCol: isize, w: usize, wCol: isize, sign: T): i32 {
  const first = w + k * wCol;
  const second = first + wCol;
  update<T>(first, k, k, a, aCol, w, wCol, sign);
  if (k + 1 === rows) return k + 1;
  const r = largestRow<T>(first, k + 1);
  const diagonal = sizeAt<T>(first + k * down);
  const inColumn = sizeAt<T>(first + r * down);
  if (!(diagonal < ALPHA * inColumn)) return k + 1;
  update<T>(second, k, r, a, aCol, w, wCol, sign);
  const own = second + r * down;
  const other = sizeAt<T>(own);
  const re = load<T>(own);
  const im = imaginary<T>(own);
  store<T>(own, <T>0);
  if (complex) store<T>(own, <T>0, sizeof<T>());
  const found = sizeAt<T>(second + largestRow<T>(second, k) * down);
  const inRow = max(found, inColumn);
  store<T>(own, re);
  if (complex) store<T>(own, im, sizeof<T>());
  if (diagonal > 0 && diagonal >= ALPHA * inColumn * (inColumn / inRow)) return k + 1;
  if (other < ALPHA * inRow) return -r - 1;
  copyRows(first, second, k, rows);
  return r + 1;
}

/** L = W D⁻¹ below the 2×2 block at row k, into the columns l0 and l1 from w0 and w1. */
function divideByPair<T>(k: i32, l0: usize, l1: usize, w0: usize, w1: usize, sign: T): void {
  const multiplier = l0 + k * down;
  const last = multiplier + down;
  const re = load<T>(w0 + (k + 1) * down);
  const im = <T>(sign * imaginary<T>(w0 + (k + 1) * down));
  copyRows(l0, w0, k, k + 2);
  divideRows<T>(l0, k, k + 1, re, im);
  subtractRows<T>(l0, w1, multiplier, k + 1, k + 2);
  copyRows(l1, w0, k + 2, rows);
  subtractRows<T>(l1, w1, multiplier, k + 2, rows);
  divideRows<T>(l1, k + 2, rows, load<T>(last), imaginary<T>(last));
  copyRows(l0, w1, k + 2, rows);
  subtractRows<T>(l0, l1, w1 + (k + 1) * down, k + 2, rows);
  divideRows<T>(l0, k + 2, rows, re, im);
  copyRows(l0, w0, k, k + 2);
  copyRows(l1, w1, k + 1, k + 2);
}

/** The swaps go to the list at address 0. */
export function factorLdlPanel<T>(
  isComplex: bool,
  n: i32,
  steps: i32,
  a: usize,
  aRow: isize,
  aCol: isize,
  w: usize,
  wCol: isize,
  hermitian: bool,
): i32 {
  complex = isComplex;
  rows = n;
  down = aRow;
  start = aRow > 0 ? 0 : (n - 1) * aRow;
  const size = elementSize<T>(complex);
  const sign = hermitian ? <T>-1 : <T>1;
  let k = 0;
  for (; k < steps; k++) {
    const pivot = choose<T>(k, a, aCol, w, wCol, sign);
    const i = pivot > 0 ? k : k + 1;
    const j = abs(pivot) - 1;
    store<i32>(4 * i, i + 1);
    store<i32>(4 * k, pivot);
    if (j !== i) {
      const head = a + i * (down + aCol);
      copy<T>(complex, 1, a + j * (down + aCol), 0, head, 0, <T>1);
      copy<T>(complex, j - i - 1, a + j * down + (i + 1) * aCol, aCol, head + down, down, sign);
      copyRows(a + j * aCol, a + i * aCol, j + 1, n);
      swap(size, i, a + i * down, aCol, a + j * down, aCol);
      swap(size, i + 1, w + i * down, wCol, w + j * down, wCol);
    }
    const l0 = a + k * aCol;
    const w0 = w + k * wCol;
    if (pivot < 0) divideByPair<T>(k++, l0, l0 + aCol, w0, w0 + wCol, sign);
    else {
      copyRows(l0, w0, k, n);
      const head = w0 + k * down;
      if (sizeAt<T>(head) > 0) divideRows<T>(l0, k + 1, n, load<T>(head), imaginary<T>(head));
    }
  }
  return k;
}
