import { newView, type View } from "@linsys/core/internal";
import type { Storage } from "../method.ts";
import type { Scratch } from "./request.ts";

/** Storage that hands out the same arrays again after `rewind`, so that factoring anew takes no more memory. */
export class ReusedStorage implements Storage {
  private readonly matrices: View[] = [];
  private readonly lists: Int32Array[] = [];
  private usedMatrices = 0;
  private usedLists = 0;

  constructor(
    readonly temporary: boolean,
    private readonly allocate: Storage["matrix"] = newView,
  ) {}

  rewind(): this {
    this.usedMatrices = 0;
    this.usedLists = 0;
    return this;
  }

  matrix(...[type, rows, cols]: Parameters<Storage["matrix"]>): View {
    const at = this.usedMatrices++;
    const old = this.matrices[at];
    if (
      !(old?.rows === rows && old.cols === cols && old.complex === type.complex && old.single === type.single)
    ) {
      this.matrices[at] = this.allocate(type, rows, cols);
    }
    return this.matrices[at];
  }

  integers(length: number): Int32Array {
    const at = this.usedLists++;
    if (this.lists[at]?.length !== length) this.lists[at] = new Int32Array(length);
    return this.lists[at];
  }
}

/** The same storage for each solve with kept factors: after the first, none makes a new array. */
export function scratchIn(storage: ReusedStorage): Scratch {
  storage.rewind();
  return {
    matrix: (type, rows, cols) => storage.matrix(type, rows, cols),
    zeros: (count, complex = false) =>
      storage.matrix({ complex, single: false }, count, 1).data.fill(0) as Float64Array,
  };
}
