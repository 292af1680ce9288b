// Touching fresh memory costs more than a pass over it, so large work arrays are lent again. Between jobs
// only a weak reference holds them, and the garbage collector may take them.

import { allocate, type doubles, type ElementType, type FloatArray } from "./element.ts";
import { matrixView, type newView } from "./view.ts";

/** Gives `count` elements that are not initialised. */
export type Borrow = (type: ElementType, count: number) => FloatArray;

/** Arrays of fewer elements are cheap to make. */
export const WORTH_KEEPING = 2048;

let pool: WeakRef<FloatArray[]> | undefined;
/** The arrays before this place in the pool are in use. Jobs nest, so they are returned in reverse order. */
let lent = 0;

function borrow(type: ElementType, count: number): FloatArray {
  if (count < WORTH_KEEPING || typeof WeakRef !== "function") return allocate(type, count);
  let arrays = pool?.deref();
  if (!arrays) {
    arrays = [];
    pool = new WeakRef(arrays);
  }
  const slots = type.complex ? 2 * count : count;
  const old = arrays[lent];
  if (!(old?.length >= slots && old.BYTES_PER_ELEMENT === (type.single ? 4 : 8)))
    arrays[lent] = allocate(type, count);
  return arrays[lent++].subarray(0, slots);
}

/** Runs a job on work arrays that it must not keep. */
export function withArrays<T>(job: (borrow: Borrow) => T): T {
  const before = lent;
  try {
    return job(borrow);
  } finally {
    lent = before;
  }
}

/** The same with zeroed arrays in double precision, as `doubles` makes them. */
export function withDoubles<T>(job: (zeros: typeof doubles) => T): T {
  return withArrays(() =>
    job((count, complex = false) => borrow({ complex, single: false }, count).fill(0) as Float64Array),
  );
}

/** The same with column-major matrices, which are not initialised. */
export function withMatrices<T>(job: (allocate: typeof newView) => T): T {
  return withArrays(() =>
    job((type, rows, cols) => matrixView(borrow(type, rows * cols), type.complex, rows, cols)),
  );
}
