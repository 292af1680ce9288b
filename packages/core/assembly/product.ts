// The blocked matrix product. A block of A stays in the L2 cache while thin panels of B pass through L1.
import { elementSize, lanes } from "./common";
import { pack } from "./pack";
import { COMPLEX, columnTile, REAL, tiles } from "./tile";

/** The most terms in one pass, as in `passDepth`. */
const DEPTH = 256;
/** Tiles down one block of A, and real columns in one block of B. */
const BLOCK_TILES = 24;
const BLOCK_COLS = 1024;

const PACKED_A = 128;
const PACKED_B = PACKED_A + BLOCK_TILES * 32 * DEPTH;

/** Adds to C the wanted entries of a tile that was computed aside, whose columns are 32 bytes apart. */
function addWanted<T>(
  aside: usize,
  complex: bool,
  c: usize,
  cRow: isize,
  cCol: isize,
  rows: i32,
  cols: i32,
  low: i32,
  high: i32,
): void {
  for (let j = 0; j < cols; j++) {
    for (let i = max(0, low + j), end = min(rows, high + j + 1); i < end; i++) {
      const q = c + i * cRow + j * cCol;
      const p = aside + 32 * j + i * elementSize<T>(complex);
      store<T>(q, load<T>(q) + load<T>(p));
      if (complex) store<T>(q, load<T>(q, sizeof<T>()) + load<T>(p, sizeof<T>()), sizeof<T>());
    }
  }
}

/** −0 + x is x for every x, so a tile that is added to this gets the same bits as one that is added to C. */
// inline
function clearAside<T>(aside: usize): void {
  for (let p = aside; p < aside + 128; p += 16) v128.store(p, v128.splat<T>(<T>-0.0));
}

/** C += alpha·A B over the entries with low ≤ i − j ≤ high. A sign of −1 conjugates an operand. */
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
  alpha: T,
  low: i32,
  high: i32,
): void {
  const size = elementSize<T>(complex);
  const height = complex ? lanes<T>() : 2 * lanes<T>();
  const width = complex ? 2 : 4;
  const mode = complex ? COMPLEX : REAL;
  const passes = (k + DEPTH - 1) / DEPTH;
  const stepsPerPass = (k + passes - 1) / passes;
  for (let left = 0, most = (BLOCK_COLS * width) / 4; left < n; left += most) {
    const cols = min(most, n - left);
    for (let p = 0; p < k; p += stepsPerPass) {
      const depth = min(stepsPerPass, k - p);
      if (n === 1 && aRow === size && cRow === size) {
        for (let i = max(0, low), end = min(m, high + 1); i < end; i += 2 * height) {
          const rows = min(2 * height, end - i);
          const to = rows < 2 * height ? scratch : c + i * size;
          if (to === scratch) clearAside<T>(scratch);
          columnTile<T>(
            complex,
            to,
            a + i * size + p * aCol,
            aCol,
            b + p * bRow,
            bRow,
            depth,
            alpha,
            aSign,
            bSign,
          );
          if (to === scratch) addWanted<T>(scratch, complex, c + i * size, size, 0, rows, 1, 0, rows);
        }
        continue;
      }
      let packedCols = 0;
      for (
        let top = max(0, low + left), bottom = min(m, high + left + cols);
        top < bottom;
        top += BLOCK_TILES * height
      ) {
        const rows = min(BLOCK_TILES * height, bottom - top);
        for (let i = 0, to = scratch + PACKED_A; i < rows; i += height, to += 32 * depth)
          pack(size, to, a + (top + i) * aRow + p * aCol, aRow, aCol, min(height, rows - i), height, depth);
        for (let j = 0, end = min(cols, top + rows - low - left); j < end; j += width) {
          const packed = scratch + PACKED_B + j * depth * size;
          const count = min(width, cols - j);
          // A panel of B is packed when it is first needed, so that it is then in the L1 cache.
          if (j === packedCols) {
            pack(size, packed, b + p * bRow + (left + j) * bCol, bCol, bRow, count, width, depth);
            packedCols += width;
          }
          const first = low + left + j - top;
          const last = high + left + j - top;
          const whole = count === width && cRow === size ? min(rows, last + 1) : 0;
          for (let i = max(0, first) & -height, stop = min(rows, last + count); i < stop; ) {
            const panel = scratch + PACKED_A + (i >> ctz(height)) * 32 * depth;
            const to = c + (top + i) * cRow + (left + j) * cCol;
            const run = i >= first + width - 1 ? (whole - i) >> ctz(height) : 0;
            if (run > 0) tiles<T>(mode, to, cCol, panel, packed, depth, run, alpha, aSign, bSign);
            else {
              // This tile sticks out of C or crosses a diagonal.
              clearAside<T>(scratch);
              tiles<T>(mode, scratch, 32, panel, packed, depth, 1, alpha, aSign, bSign);
              addWanted<T>(
                scratch,
                complex,
                to,
                cRow,
                cCol,
                min(height, rows - i),
                count,
                first - i,
                last - i,
              );
            }
            i += max(run, 1) * height;
          }
        }
      }
    }
  }
}
