// The loops that move numbers into and out of a front.
import type { FloatArray } from "@linsys/core/internal";
import type { Contribution, Front } from "./types.ts";

/** From this many slots on, a built-in copy or fill repays its call. */
enum Slots {
  Many = 48,
}

/** Writes the entries `from` to `to` − 1 of a plan into a front of zeros that starts with `delayed` other rows. */
function placeEntries(
  front: Front,
  values: Float64Array,
  places: Int32Array,
  from: number,
  to: number,
  delayed: number,
): void {
  const { data, stride, width } = front;
  const origin = front.offset + delayed * (stride + width);
  for (let q = 3 * from; q < 3 * to; q += 3) {
    const at = origin + places[q + 1] * width + places[q + 2] * stride;
    const source = places[q] * width;
    data[at] = values[source];
    if (width === 2) data[at + 1] = values[source + 1];
  }
}

/**
 * Extend-add. `map` gives, for each slot in a column of the update, its slot in a column of the front, and so real and
 * complex fronts are alike. Two columns go at once, to share the look-ups.
 */
function addContribution(front: Front, update: Contribution, map: Int32Array, lower: boolean): void {
  const { data, offset, width } = front;
  const { size, shrink } = update;
  const leading = front.stride >> (width - 1);
  const slots = size * width;
  let source = update.start;
  let step = update.stride - shrink;
  for (let j = 0; j < slots; j += 2 * width) {
    const target = offset + map[j] * leading;
    const both = j + width < slots;
    let i = lower ? j : 0;
    for (const end = !both ? slots : lower ? j + width : 0; i < end; i++)
      data[target + map[i]] += data[source + i];
    if (!both) return;
    const nextTarget = offset + map[j + width] * leading;
    const nextSource = source + step;
    for (; i < slots; i++) {
      const row = map[i];
      data[target + row] += data[source + i];
      data[nextTarget + row] += data[nextSource + i];
    }
    source = nextSource + step - shrink;
    step -= 2 * shrink;
  }
}

/** Moves the trailing square of a front from row `first` on, or its lower triangle, down to slot `to`, without gaps. */
function packContribution(front: Front, first: number, to: number, lower: boolean): number {
  const { data, stride, width, size } = front;
  let from = front.offset + first * (stride + width);
  let slots = (size - first) * width;
  for (let j = first; j < size; j++) {
    if (slots >= Slots.Many) data.copyWithin(to, from, from + slots);
    else for (let i = 0; i < slots; i++) data[to + i] = data[from + i];
    to += slots;
    from += lower ? stride + width : stride;
    if (lower) slots -= width;
  }
  return to;
}

/** Copies `cols` columns of `rows` elements, which are `down` and `across` slots apart in the front, to values[to…]. */
function storeColumns(
  { data, complex }: Front,
  from: number,
  down: number,
  across: number,
  rows: number,
  cols: number,
  values: FloatArray,
  to: number,
): void {
  for (let j = 0; j < cols; j++, from += across) {
    for (let i = 0, p = from; i < rows; i++, p += down) {
      values[to++] = data[p];
      if (complex) values[to++] = data[p + 1];
    }
  }
}

export const loops = { placeEntries, addContribution, packContribution, storeColumns };
