// LU and Cholesky of a narrow band, in real double precision, a column at a time. `head` is the first diagonal
// entry and `across` the step along a row. The multipliers wait in `scratch`. A vector may stick out of them by one
// row, where both factors of its product are +0: subtracting that changes no entry, not even −0.
// The caller keeps every step clear of the last rows and columns of the matrix.
import { subtractTimes } from "./common";

/** Divides the `bytes` ÷ 8 entries after `head`, which are `step` apart, and lists the quotients from scratch + 8 on. */
// inline
function divideAside(scratch: usize, head: usize, step: isize, bytes: isize, divisor: f64): void {
  const end = scratch + bytes;
  const below = f64x2.splat(divisor);
  for (; scratch < end; scratch += 16, head += 2 * step) {
    const first = v128.load64_zero(head + step);
    const pair = scratch + 8 < end;
    const quotients = f64x2.div(pair ? v128.load64_lane(head + 2 * step, first, 1) : first, below);
    v128.store(scratch, quotients, 8);
    v128.store64_lane(head + step, quotients, 0);
    if (pair) v128.store64_lane(head + 2 * step, quotients, 1);
  }
}

/** The rank of 0. It takes infinity to the top of the range, and so wraps NaN round to the bottom. */
const ZERO: u64 = ((<u64>1) << 53) - 2;

/** Without their signs, doubles are ordered as their bits are, and integers are chosen without a branch. */
// inline
function rank(p: usize): u64 {
  return (load<u64>(p) << 1) + ZERO;
}

// inline
function subtractAt(p: usize, l: v128, u: v128): void {
  v128.store(p, subtractTimes<f64>(v128.load(p), l, u));
}

/** Subtracts from 2·count rows, `row` bytes below the pivot row, their multiples of it. `kept` masks the last two. */
// inline
function updateRows(count: i32, l: usize, row: isize, p: usize, end: usize, across: isize, kept: v128): void {
  const l0 = v128.load(l);
  const l1 = v128.load(l, 16);
  const l2 = v128.load(l, 32);
  const last = v128.and(v128.load(l + 16 * (count - 1)), kept);
  do {
    p += across;
    const u = v128.load64_splat(p);
    const q = p + row;
    if (count > 1) subtractAt(q, l0, u);
    if (count > 2) subtractAt(q + 16, l1, u);
    if (count > 3) subtractAt(q + 32, l2, u);
    subtractAt(q + 16 * (count - 1), last, v128.and(u, kept));
  } while (p !== end);
}

/**
 * Steps of LU with partial pivoting, which zero the fill-in as they reach it. Earlier pivot rows reach `reach` columns
 * past the first. Each pivot's distance below the diagonal goes to `pivots`. Returns the 1-based first zero pivot, or 0.
 */
export function eliminateBand(
  scratch: usize,
  head: usize,
  across: isize,
  kl: i32,
  ku: i32,
  reach: i32,
  steps: i32,
  pivots: usize,
): i32 {
  const bytes = kl << 3;
  let info = 0;
  for (let j = 0; j < steps; j++, head += across + 8, reach--) {
    const fill = head + (kl + ku) * across;
    let best = 0;
    // A NaN on the diagonal stays the pivot.
    let most = rank(head);
    if (most < ZERO) most = <u64>-1;
    for (let row = 8; row <= bytes; row += 8) {
      const size = rank(head + row);
      best = select<i32>(row, best, size > most);
      most = select<u64>(size, most, size > most);
      store<u64>(fill + row - 8, 0);
    }
    store<i32>(pivots + 4 * j, best >> 3);
    if (most === ZERO) {
      if (info === 0) info = j + 1;
      continue;
    }
    reach = max(reach, ku + (best >> 3));
    const end = head + reach * across;
    for (let p = head; best !== 0 && p <= end; p += across) {
      const held = load<u64>(p);
      store<u64>(p, load<u64>(p + best));
      store<u64>(p + best, held);
    }
    divideAside(scratch, head, 8, bytes, load<f64>(head));
    for (let row = 8; reach > 0 && row <= bytes; row += 64) {
      const more = bytes - row;
      const kept = i64x2.replace_lane(i64x2.splat(-1), 1, more > 48 || more & 8 ? -1 : 0);
      if (more >= 48) updateRows(4, scratch + row, row, head, end, across, kept);
      else if (more >= 32) updateRows(3, scratch + row, row, head, end, across, kept);
      else if (more >= 16) updateRows(2, scratch + row, row, head, end, across, kept);
      else updateRows(1, scratch + row, row, head, end, across, kept);
    }
  }
  return info;
}

/** Steps of Cholesky on either triangle. Returns the 1-based step whose pivot is not positive, or 0. */
export function choleskyBand(
  scratch: usize,
  head: usize,
  across: isize,
  width: i32,
  upper: bool,
  steps: i32,
): i32 {
  const bytes = width << 3;
  store<u64>(scratch, 0);
  store<u64>(scratch + bytes, 0, 8);
  for (let j = 0; j < steps; j++, head += across + 8) {
    const root = sqrt(load<f64>(head));
    if (!(root > 0)) return j + 1;
    store<f64>(head, root);
    divideAside(scratch, head, upper ? across : 8, bytes, root);
    // A column's vectors are counted from its diagonal, so each load meets one store of the last step whole.
    for (let col = 8, column = head + across; col <= bytes; col += 8, column += across) {
      const u = v128.load64_splat(scratch + col);
      const last = upper ? col : bytes;
      let row = upper ? ~col & 8 : col;
      if (row === 0) {
        subtractAt(column, v128.load(scratch), f64x2.replace_lane(u, 0, 0));
        row = 16;
      }
      for (; row < last; row += 16) subtractAt(column + row, v128.load(scratch + row), u);
      if (row === last) subtractAt(column + row, v128.load(scratch + row), v128.load64_zero(scratch + col));
    }
  }
  return 0;
}
