// Small real systems, four at a time, one in each lane. Pivoting is done by masks, so no branch depends on the data.
import { subtractTimes } from "./common";

/** Bytes in one entry of four systems. */
const CELL = 32;

/** Entry p of four arrays that lie `stride` apart. */
// inline
function gather(to: usize, p: usize, stride: isize): void {
  v128.store(to, v128.load64_lane(p + stride, v128.load64_zero(p), 1));
  v128.store(to, v128.load64_lane(p + 3 * stride, v128.load64_zero(p + 2 * stride), 1), 16);
}

/** How many bytes below `head` the first largest entry of its column lies, in both halves of each lane. */
// inline
function pivotBelow(head: usize, end: usize, line: isize): v128 {
  let top = f64x2.abs(v128.load(head));
  let best = i32x4.splat(0);
  for (let down = line; head + down < end; down += line) {
    const size = f64x2.abs(v128.load(head + down));
    best = v128.bitselect(i32x4.splat(<i32>down), best, f64x2.gt(size, top));
    top = f64x2.pmax(top, size);
  }
  return best;
}

// inline
function exchangeWhere(mask: v128, p: usize, q: usize): void {
  const x = v128.load(p);
  const y = v128.load(q);
  const change = v128.and(v128.xor(x, y), mask);
  v128.store(p, v128.xor(x, change));
  v128.store(q, v128.xor(y, change));
}

/** Gaussian elimination with partial pivoting on the rows of [A | b], which are `line` bytes each. */
// inline
function eliminate(start: usize, end: usize, line: isize): void {
  for (let head = start, stop = start + line; stop < end; head += line + CELL, stop += line) {
    const firstPivot = pivotBelow(head, end, line);
    const secondPivot = pivotBelow(head + 16, end, line);
    for (let down = line; head + down < end; down += line) {
      const first = i32x4.eq(firstPivot, i32x4.splat(<i32>down));
      const second = i32x4.eq(secondPivot, i32x4.splat(<i32>down));
      for (let p = head; p < stop; p += CELL) {
        exchangeWhere(first, p, p + down);
        exchangeWhere(second, p + 16, p + down + 16);
      }
    }
    for (let down = line; head + down < end; down += line) {
      const first = f64x2.div(v128.load(head + down), v128.load(head));
      const second = f64x2.div(v128.load(head + down, 16), v128.load(head, 16));
      for (let p = head + CELL; p < stop; p += CELL) {
        v128.store(p + down, subtractTimes<f64>(v128.load(p + down), first, v128.load(p)));
        v128.store(p + down, subtractTimes<f64>(v128.load(p + down, 16), second, v128.load(p, 16)), 16);
      }
    }
  }
}

/** Overwrites `count` consecutive vectors b with A⁻¹b, for row-major matrices. `count` is a multiple of 4. */
export function solveSystems(scratch: usize, n: i32, count: i32, a: usize, b: usize): void {
  const line = (n + 1) * CELL;
  const end = scratch + n * line;
  const aStride = 8 * n * n;
  const bStride = 8 * n;
  for (; count > 0; count -= 4, a += 3 * aStride, b += 4 * bStride) {
    for (let to = scratch; to < end; to += CELL, b += 8) {
      for (const last = to + line - CELL; to < last; to += CELL, a += 8) gather(to, a, aStride);
      gather(to, b, bStride);
    }
    eliminate(scratch, end, line);
    for (let i = n - 1, x = end - CELL; i >= 0; i--, x -= line) {
      let first = v128.load(x);
      let second = v128.load(x, 16);
      let u = x - CELL;
      for (let known = end - CELL; known > x; known -= line, u -= CELL) {
        first = subtractTimes<f64>(first, v128.load(u), v128.load(known));
        second = subtractTimes<f64>(second, v128.load(u, 16), v128.load(known, 16));
      }
      first = f64x2.div(first, v128.load(u));
      second = f64x2.div(second, v128.load(u, 16));
      v128.store(x, first);
      v128.store(x, second, 16);
      b -= 8;
      v128.store64_lane(b, first, 0);
      v128.store64_lane(b + bStride, first, 1);
      v128.store64_lane(b + 2 * bStride, second, 0);
      v128.store64_lane(b + 3 * bStride, second, 1);
    }
  }
}
