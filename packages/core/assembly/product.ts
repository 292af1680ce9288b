// The blocked matrix product. A block of A stays in the L2 cache while thin panels of B pass through L1.
import { elementSize, lanes } from "./common";
import { packExpanded, packReal, packSplit } from "./pack";
import { tiles } from "./tile";

/** Real steps in one pass. It alone decides how sums are grouped, so splitting C never changes a bit. */
const DEPTH = 256;
/** Tiles down one block of A, and columns in one block of B. */
const BLOCK_TILES = 24;
const BLOCK_COLS = 1024;

const PACKED_A = 128;
const PACKED_B = PACKED_A + BLOCK_TILES * 32 * DEPTH;
/** The bytes of scratch space that one thread needs. */
export const SCRATCH: i32 = PACKED_B + BLOCK_COLS * 8 * DEPTH;

/** A tile that sticks out of C or crosses a diagonal: it is computed aside, and its wanted entries are added. */
function edgeTile<T>(
  scratch: usize,
  complex: bool,
  c: usize,
  cRow: isize,
  cCol: isize,
  a: usize,
  b: usize,
  depth: i32,
  alpha: T,
  rows: i32,
  cols: i32,
  low: i32,
  high: i32,
): void {
  // −0 + x is x for every x, so these entries get the same bits as those of a whole tile.
  for (let p = scratch; p < scratch + 128; p += 16) v128.store(p, v128.splat<T>(<T>-0.0));
  tiles<T>(scratch, 32, a, b, depth, 1, alpha);
  for (let j = 0; j < cols; j++) {
    for (let i = max(0, low + j), end = min(rows, high + j + 1); i < end; i++) {
      const q = c + i * cRow + j * cCol;
      const p = scratch + 32 * j + i * elementSize<T>(complex);
      store<T>(q, load<T>(q) + load<T>(p));
      if (complex) store<T>(q, load<T>(q, sizeof<T>()) + load<T>(p, sizeof<T>()), sizeof<T>());
    }
  }
}

/** Up to four columns of C against the packed block of A. */
function panel<T>(
  scratch: usize,
  complex: bool,
  c: usize,
  cRow: isize,
  cCol: isize,
  b: usize,
  depth: i32,
  alpha: T,
  rows: i32,
  cols: i32,
  low: i32,
  high: i32,
): void {
  const height = complex ? lanes<T>() : 2 * lanes<T>();
  const whole = cols === 4 && cRow === elementSize<T>(complex) ? min(rows, high + 1) : 0;
  const shift = ctz(height);
  for (let i = max(0, low) & -height, end = min(rows, high + cols); i < end; ) {
    const a = scratch + PACKED_A + (i >> shift) * 32 * depth;
    const count = i >= low + 3 ? (whole - i) >> shift : 0;
    if (count > 0) tiles<T>(c + i * cRow, cCol, a, b, depth, count, alpha);
    else
      edgeTile<T>(
        scratch,
        complex,
        c + i * cRow,
        cRow,
        cCol,
        a,
        b,
        depth,
        alpha,
        min(height, rows - i),
        cols,
        low - i,
        high - i,
      );
    i += max(count, 1) * height;
  }
}

/** C += (re + i·im) A B over the entries with low ≤ i − j ≤ high. A sign of −1 conjugates an operand. */
export function product<T>(
  scratch: usize,
  complex: bool,
  m: i32,
  n: i32,
  k: i32,
  c: usize,
  cRow: isize,
  cCol: isize,
  a: usize,
  aRow: isize,
  aCol: isize,
  aSign: T,
  b: usize,
  bRow: isize,
  bCol: isize,
  bSign: T,
  re: T,
  im: T,
  low: i32,
  high: i32,
): void {
  const width = 2 * lanes<T>();
  const height = complex ? lanes<T>() : width;
  const alpha = im === 0 ? re : <T>1;
  const passes = (k * (complex ? 2 : 1) + DEPTH - 1) / DEPTH;
  const stepsPerPass = (k + passes - 1) / passes;
  for (let left = 0; left < n; left += BLOCK_COLS) {
    const cols = min(BLOCK_COLS, n - left);
    for (let p = 0; p < k; p += stepsPerPass) {
      const steps = min(stepsPerPass, k - p);
      const depth = complex ? 2 * steps : steps;
      let packedCols = 0;
      for (
        let top = max(0, low + left), bottom = min(m, high + left + cols);
        top < bottom;
        top += BLOCK_TILES * height
      ) {
        const rows = min(BLOCK_TILES * height, bottom - top);
        for (let i = 0, to = scratch + PACKED_A; i < rows; i += height, to += 32 * depth) {
          const from = a + (top + i) * aRow + p * aCol;
          if (complex) packExpanded<T>(to, from, aRow, aCol, min(height, rows - i), width, steps, aSign);
          else packReal<T>(to, from, aRow, aCol, min(height, rows - i), width, steps);
        }
        for (let j = 0, end = min(cols, top + rows - low - left); j < end; j += 4) {
          const packed = scratch + PACKED_B + j * depth * sizeof<T>();
          const count = min(4, cols - j);
          // A panel of B is packed when it is first needed, so that it is then in the L1 cache.
          if (j === packedCols) {
            const from = b + p * bRow + (left + j) * bCol;
            if (complex) packSplit<T>(packed, from, bCol, bRow, count, 4, steps, bSign, re, im);
            else packReal<T>(packed, from, bCol, bRow, count, 4, steps);
            packedCols += 4;
          }
          const shift = left + j - top;
          panel<T>(
            scratch,
            complex,
            c + top * cRow + (left + j) * cCol,
            cRow,
            cCol,
            packed,
            depth,
            alpha,
            rows,
            count,
            low + shift,
            high + shift,
          );
        }
      }
    }
  }
}
