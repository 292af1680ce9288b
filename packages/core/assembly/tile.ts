import { addTimes, flip, pairs } from "./common";

/** What a tile does with its sums. IN_PLACE starts them from C, and so adds each term to C in turn. */
export const REAL = 0;
export const COMPLEX = 1;
export const IN_PLACE = 2;

/** x·y + sum. The build finds this order of operands, so that it can be fused. */
// inline
function multiplyAdd<T>(x: v128, y: v128, sum: v128): v128 {
  return v128.add<T>(v128.mul<T>(x, y), sum);
}

// inline
function addTo<T>(c: usize, sum: v128, alpha: v128): void {
  v128.store(c, addTimes<T>(v128.load(c), sum, alpha));
}

/** The complex sum Σ a·b, from those of a·bᵣ and a·bᵢ. */
// inline
function join<T>(byRe: v128, byIm: v128, aSign: T, bSign: T): v128 {
  return addTimes<T>(
    v128.mul<T>(byRe, pairs<T>(<T>1, aSign)),
    flip<T>(byIm),
    pairs<T>(<T>(-aSign * bSign), bSign),
  );
}

/**
 * The register tile: C += alpha·A B, for two vectors by four real columns, from packed A and B. The parts of a complex B
 * are two such columns. It does `count` tiles down C, on consecutive panels of A. More accumulators spill on x86-64.
 */
export function tiles<T>(
  mode: i32,
  c: usize,
  cCol: isize,
  a: usize,
  b: usize,
  depth: i32,
  count: i32,
  alpha: T,
  aSign: T,
  bSign: T,
): void {
  const end = b + depth * 4 * sizeof<T>();
  for (; count > 0; count--, c += 32) {
    let top0 = v128.splat<T>(<T>0);
    let top1 = top0;
    let top2 = top0;
    let top3 = top0;
    let low0 = top0;
    let low1 = top0;
    let low2 = top0;
    let low3 = top0;
    if (mode === IN_PLACE) {
      top0 = v128.load(c);
      low0 = v128.load(c, 16);
      top1 = v128.load(c, 32);
      low1 = v128.load(c, 48);
      top2 = v128.load(c, 64);
      low2 = v128.load(c, 80);
      top3 = v128.load(c, 96);
      low3 = v128.load(c, 112);
      for (let p = c; p < c + 128; p += 16) v128.store(p, v128.splat<T>(<T>-0.0));
    }
    let p = b;
    do {
      const top = v128.load(a);
      const low = v128.load(a, 16);
      let x = v128.load_splat<T>(p);
      top0 = multiplyAdd<T>(top, x, top0);
      low0 = multiplyAdd<T>(low, x, low0);
      x = v128.load_splat<T>(p, sizeof<T>());
      top1 = multiplyAdd<T>(top, x, top1);
      low1 = multiplyAdd<T>(low, x, low1);
      x = v128.load_splat<T>(p, 2 * sizeof<T>());
      top2 = multiplyAdd<T>(top, x, top2);
      low2 = multiplyAdd<T>(low, x, low2);
      x = v128.load_splat<T>(p, 3 * sizeof<T>());
      top3 = multiplyAdd<T>(top, x, top3);
      low3 = multiplyAdd<T>(low, x, low3);
      a += 32;
      p += 4 * sizeof<T>();
    } while (p !== end);
    const factor = v128.splat<T>(alpha);
    if (mode === COMPLEX) {
      top0 = join<T>(top0, top1, aSign, bSign);
      low0 = join<T>(low0, low1, aSign, bSign);
      top1 = join<T>(top2, top3, aSign, bSign);
      low1 = join<T>(low2, low3, aSign, bSign);
    } else {
      addTo<T>(c + 2 * cCol, top2, factor);
      addTo<T>(c + 2 * cCol + 16, low2, factor);
      addTo<T>(c + 3 * cCol, top3, factor);
      addTo<T>(c + 3 * cCol + 16, low3, factor);
    }
    addTo<T>(c, top0, factor);
    addTo<T>(c + 16, low0, factor);
    addTo<T>(c + cCol, top1, factor);
    addTo<T>(c + cCol + 16, low1, factor);
  }
}

/** The tile of a matrix-vector product: four vectors of one column, from A and B as they lie. */
export function columnTile<T>(
  complex: bool,
  c: usize,
  a: usize,
  aCol: isize,
  b: usize,
  bRow: isize,
  depth: i32,
  alpha: T,
  aSign: T,
  bSign: T,
): void {
  const factor = v128.splat<T>(alpha);
  // A real column takes vectors 0 and 1 in the first two sums, and 2 and 3 in the others. A complex one takes two rounds.
  const second = complex ? 0 : 32;
  const part = complex ? sizeof<T>() : 0;
  for (let round = complex ? 2 : 1; round > 0; round--, c += 32, a += 32) {
    let s0 = v128.splat<T>(<T>0);
    let s1 = s0;
    let s2 = s0;
    let s3 = s0;
    for (let t = depth, p = a, q = b; t > 0; t--, p += aCol, q += bRow) {
      const x = v128.load_splat<T>(q);
      const y = v128.load_splat<T>(q + part);
      s0 = multiplyAdd<T>(v128.load(p), x, s0);
      s1 = multiplyAdd<T>(v128.load(p, 16), x, s1);
      s2 = multiplyAdd<T>(v128.load(p + second), y, s2);
      s3 = multiplyAdd<T>(v128.load(p + second, 16), y, s3);
    }
    addTo<T>(c, complex ? join<T>(s0, s2, aSign, bSign) : s0, factor);
    addTo<T>(c + 16, complex ? join<T>(s1, s3, aSign, bSign) : s1, factor);
    if (complex) continue;
    addTo<T>(c + 32, s2, factor);
    addTo<T>(c + 48, s3, factor);
  }
}
