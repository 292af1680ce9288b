// Touching fresh memory costs about as much as a tridiagonal solve, so large work arrays are lent again until they are collected.
import { allocate, type ElementType, type FloatArray } from "@linsys/core/internal";

/** Gives `count` elements that are not initialised. */
export type Borrow = (type: ElementType, count: number) => FloatArray;

/** Arrays of fewer elements are cheap to make. */
export const WORTH_KEEPING = 2048;

let idle: WeakRef<FloatArray[]> | undefined;

/** Runs a job on work arrays that it must not keep. */
export function withArrays<T>(job: (borrow: Borrow) => T): T {
  // A solve inside a progress callback finds no idle arrays, and makes its own.
  const own = idle;
  const arrays = own?.deref();
  const list = arrays ?? [];
  let used = 0;
  idle = undefined;
  try {
    return job((type, count) => {
      if (count < WORTH_KEEPING) return allocate(type, count);
      const slots = type.complex ? 2 * count : count;
      const old = list[used];
      if (!(old?.length >= slots && old.BYTES_PER_ELEMENT === (type.single ? 4 : 8)))
        list[used] = allocate(type, count);
      return list[used++].subarray(0, slots);
    });
  } finally {
    idle = arrays ? own : used && typeof WeakRef === "function" ? new WeakRef(list) : undefined;
  }
}
