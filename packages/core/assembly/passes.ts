// The passes of a checked solve, in double precision. A vector is two real rows, or one complex entry.
import { flip, storeFirst } from "./common";

/** Columns that are taken together, while the sums of a row stay in registers. */
const GROUP = 8;

/** aᵢⱼ ← aᵢⱼ · (rowsᵢ · colsⱼ). */
export function scaleLines(
  complex: bool,
  m: i32,
  n: i32,
  a: usize,
  aCol: isize,
  rows: usize,
  cols: usize,
): void {
  for (; n > 0; n--, a += aCol, cols += 8) {
    const scale = v128.load64_splat(cols);
    for (let p = a, r = rows, end = a + m * (complex ? 16 : 8); p < end; p += 16, r += complex ? 8 : 16) {
      const both = f64x2.mul(complex ? v128.load64_splat(r) : v128.load(r), scale);
      storeFirst(p, f64x2.mul(v128.load(p), both), end - p);
    }
  }
}

/** Adds |aᵢⱼ| to rows[i] and cols[j], for a real A with contiguous columns. Blocks of 2×2 serve both directions. */
export function addLineSums(m: i32, n: i32, a: usize, aCol: isize, rows: usize, cols: usize): void {
  const bytes = m << 3;
  const whole = bytes & -16;
  for (; n > 0; n -= 4, a += 4 * aCol, cols += 32) {
    if (n >= 4) {
      let left = v128.load(cols);
      let right = v128.load(cols, 16);
      for (let p = 0; p < whole; p += 16) {
        const a0 = f64x2.abs(v128.load(a + p));
        const a1 = f64x2.abs(v128.load(a + aCol + p));
        const a2 = f64x2.abs(v128.load(a + 2 * aCol + p));
        const a3 = f64x2.abs(v128.load(a + 3 * aCol + p));
        v128.store(rows + p, f64x2.add(f64x2.add(f64x2.add(f64x2.add(v128.load(rows + p), a0), a1), a2), a3));
        left = f64x2.add(f64x2.add(left, i64x2.shuffle(a0, a1, 0, 2)), i64x2.shuffle(a0, a1, 1, 3));
        right = f64x2.add(f64x2.add(right, i64x2.shuffle(a2, a3, 0, 2)), i64x2.shuffle(a2, a3, 1, 3));
      }
      v128.store(cols, left);
      v128.store(cols, right, 16);
    }
    for (let j = 0; j < min(n, 4); j++) {
      for (let p = n >= 4 ? whole : 0; p < bytes; p += 8) {
        const size = abs(load<f64>(a + j * aCol + p));
        store<f64>(rows + p, load<f64>(rows + p) + size);
        store<f64>(cols + 8 * j, load<f64>(cols + 8 * j) + size);
      }
    }
  }
}

/** The high half of Dekker's splitting. */
// inline
function highHalf(v: v128): v128 {
  const spread = f64x2.mul(v, f64x2.splat(134217729));
  return f64x2.sub(spread, f64x2.sub(spread, v));
}

/**
 * Subtracts A x from the vector at `sums`, and adds the sizes of the terms to the one `apart` bytes on. If `tail` is not
 * 0, it is the distance to the tail of x, and a third vector takes the rounding errors. A may have any strides.
 */
export function subtractWithSizes(
  complex: bool,
  m: i32,
  n: i32,
  sums: usize,
  apart: isize,
  a: usize,
  aRow: isize,
  aCol: isize,
  aSign: f64,
  x: usize,
  tail: isize,
): void {
  const size = complex ? 16 : 8;
  const end = sums + m * size;
  const conjugate = f64x2.replace_lane(f64x2.splat(1), 1, aSign);
  for (; n > 0; n -= GROUP, a += GROUP * aCol, x += GROUP * size) {
    const last = x + min(n, GROUP) * size;
    for (let y = sums, row = a; y < end; y += 16, row += complex ? aRow : 2 * aRow) {
      // Past the last row, the last row is taken again and not stored.
      const next = complex ? 8 : y + 8 < end ? aRow : 0;
      let r = v128.load(y);
      let w = v128.load(y + apart);
      if (!tail && !complex) {
        for (let p = row, q = x; q < last; p += aCol, q += 8) {
          const term = f64x2.mul(v128.load64_lane(p + next, v128.load64_zero(p), 1), v128.load64_splat(q));
          r = f64x2.sub(r, term);
          w = f64x2.add(w, f64x2.abs(term));
        }
      } else {
        let low = tail ? v128.load(y + 2 * apart) : r;
        // A complex entry comes twice: as it is for the real part of x, and times i for the imaginary part.
        for (let p = row, q = x; q < last; q += 8) {
          let entry = f64x2.mul(v128.load64_lane(p + next, v128.load64_zero(p), 1), conjugate);
          const turned = complex && ((q - x) & 8) !== 0;
          if (turned) entry = f64x2.mul(flip<f64>(entry), f64x2(-1, 1));
          if (turned || !complex) p += aCol;
          const head = v128.load64_splat(q);
          const term = f64x2.mul(entry, head);
          const rest = f64x2.sub(r, term);
          if (tail) {
            const aHigh = highHalf(entry);
            const aLow = f64x2.sub(entry, aHigh);
            const xHigh = highHalf(head);
            const xLow = f64x2.sub(head, xHigh);
            let error = f64x2.add(f64x2.sub(f64x2.mul(aHigh, xHigh), term), f64x2.mul(aHigh, xLow));
            error = f64x2.add(f64x2.add(error, f64x2.mul(aLow, xHigh)), f64x2.mul(aLow, xLow));
            const change = f64x2.sub(rest, r);
            const lost = f64x2.sub(f64x2.sub(r, f64x2.sub(rest, change)), f64x2.add(term, change));
            low = f64x2.add(
              low,
              f64x2.sub(f64x2.sub(lost, error), f64x2.mul(entry, v128.load64_splat(q + tail))),
            );
          }
          r = rest;
          w = f64x2.add(w, f64x2.abs(term));
        }
        if (tail) storeFirst(y + 2 * apart, low, end - y);
      }
      storeFirst(y, r, end - y);
      storeFirst(y + apart, w, end - y);
    }
  }
}
