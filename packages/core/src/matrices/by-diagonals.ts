import { toDense } from "../entries/copy.ts";
import { LinsysError } from "../errors.ts";
import { readFlat } from "../input/read.ts";
import { checkRoom } from "../limits.ts";
import type { Diagonals } from "../storage/diagonals.ts";
import { newView, type View } from "../storage/view.ts";
import { FixedMatrix } from "./checked.ts";

/** Reads a diagonal that must have `length` entries. */
export function readDiagonal(name: string, values: unknown, length: number): View {
  const diagonal = readFlat(name, values);
  if (diagonal.rows === length) return diagonal;
  throw new LinsysError(
    "shape",
    `${name} has ${diagonal.rows} entries, but that diagonal has ${length}. Give it without padding.`,
  );
}

/** A matrix kept by diagonals. One that is absent, or real in a complex matrix, is made when first written. */
export abstract class ByDiagonals extends FixedMatrix<Diagonals> {
  protected abstract allows(diagonal: number): boolean;

  protected cell(i: number, j: number): View | undefined {
    const k = j - i;
    if (!this.allows(k)) return undefined;
    let diagonal = this.stored.vectors.get(k);
    if (diagonal?.complex !== this.complex) {
      const type = { complex: this.complex, single: false };
      diagonal = diagonal ? toDense(diagonal, type) : newView(type, this.rows - Math.abs(k), 1);
      this.stored.vectors.set(k, diagonal);
    }
    return diagonal.block(Math.min(i, j), 0);
  }

  protected parts(zero: boolean): View[] {
    const { below, above, vectors } = this.stored;
    const wanted = [];
    for (let k = 0 - below; k <= above; k++) if (zero ? vectors.has(k) : this.allows(k)) wanted.push(k);
    checkRoom((wanted.length - vectors.size) * this.rows, this.complex ? 16 : 8);
    return wanted.map((k) => this.requireCell(Math.max(0, -k), Math.max(0, k)));
  }
}
