import { addTimes } from "./common";

/**
 * The register tile: C += alpha·A B, for a C of two vectors by four columns, from packed A and B.
 * It does `count` tiles down C, on consecutive panels of A. More accumulators spill on x86-64.
 */
export function tiles<T>(c: usize, cCol: isize, a: usize, b: usize, depth: i32, count: i32, alpha: T): void {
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
    let p = b;
    do {
      const top = v128.load(a);
      const low = v128.load(a, 16);
      let x = v128.load_splat<T>(p);
      top0 = addTimes<T>(top0, top, x);
      low0 = addTimes<T>(low0, low, x);
      x = v128.load_splat<T>(p, sizeof<T>());
      top1 = addTimes<T>(top1, top, x);
      low1 = addTimes<T>(low1, low, x);
      x = v128.load_splat<T>(p, 2 * sizeof<T>());
      top2 = addTimes<T>(top2, top, x);
      low2 = addTimes<T>(low2, low, x);
      x = v128.load_splat<T>(p, 3 * sizeof<T>());
      top3 = addTimes<T>(top3, top, x);
      low3 = addTimes<T>(low3, low, x);
      a += 32;
      p += 4 * sizeof<T>();
    } while (p !== end);
    const factor = v128.splat<T>(alpha);
    addColumn<T>(c, top0, low0, factor);
    addColumn<T>(c + cCol, top1, low1, factor);
    addColumn<T>(c + 2 * cCol, top2, low2, factor);
    addColumn<T>(c + 3 * cCol, top3, low3, factor);
  }
}

// inline
function addColumn<T>(c: usize, top: v128, low: v128, factor: v128): void {
  v128.store(c, addTimes<T>(v128.load(c), top, factor));
  v128.store(c, addTimes<T>(v128.load(c, 16), low, factor), 16);
}
