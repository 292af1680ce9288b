// The memory behind one array argument, with guard values around it and between its columns.
// Everything is compared as 32-bit words, so that NaN and -0 need no special care.
import type { ArrayType, NumberArray } from "../table/routines.ts";
import type { Block } from "./message.ts";

/** An ordinary number in every type (about 7, 31491 and 1e9), so arithmetic on it shows. */
const GUARD = 0x40dec0de;
/** NaN as a float or a double. Fills outputs and workspace. */
const UNSET = 0x7fffffff;
/** Words either side. An odd number of doubles, so nothing can rely on 16-byte alignment. */
const MARGIN = 34;

export class GuardedArray {
  #words = new Int32Array(0);
  #block: Block = { at: 0, rows: 0, cols: 0, stride: 0, length: 0 };
  #type: ArrayType = Int32Array;
  /** Words in one number. */
  #width = 1;

  /**
   * Lays the block out and returns the array for JavaScript.
   * @param source The message, or null to leave the elements unset.
   */
  load(type: ArrayType, block: Block, source: Int32Array | null): NumberArray {
    const { at, rows, cols, stride, length } = block;
    if (this.#words.length < length + 2 * MARGIN) this.#words = new Int32Array(2 * (length + MARGIN));
    const words = this.#words.fill(GUARD, 0, length + 2 * MARGIN);
    for (let j = 0; j < cols; j++) {
      const to = MARGIN + j * stride;
      const from = at + j * rows;
      if (source) for (let i = 0; i < rows; i++) words[to + i] = source[from + i];
      else words.fill(UNSET, to, to + rows);
    }
    this.#block = block;
    this.#type = type;
    this.#width = type.BYTES_PER_ELEMENT / 4;
    return new type(words.buffer, 4 * MARGIN, length / this.#width);
  }

  /** The index of a guard that changed, negative if before the array. */
  findChangedGuard(): number | undefined {
    const { rows, cols, stride, length } = this.#block;
    const words = this.#words;
    for (let j = 0, at = 0; j <= cols; j++) {
      const end = j < cols ? MARGIN + j * stride : length + 2 * MARGIN;
      for (; at < end; at++) if (words[at] !== GUARD) return this.#index(at);
      at += rows;
    }
    return undefined;
  }

  /**
   * The index of a number that differs from what was loaded.
   * @param skip 'U' or 'L' to leave out that triangle of a square matrix, with the diagonal.
   */
  findChangedInput(source: Int32Array, skip?: string): number | undefined {
    const { at, rows, cols, stride } = this.#block;
    const words = this.#words;
    for (let j = 0; j < cols; j++) {
      const here = MARGIN + j * stride;
      const there = at + j * rows;
      const start = skip === "U" ? ((j + 1) * rows) / cols : 0;
      const end = skip === "L" ? (j * rows) / cols : rows;
      for (let i = start; i < end; i++)
        if (words[here + i] !== source[there + i]) return this.#index(here + i);
    }
    return undefined;
  }

  /**
   * Copies the first `rows` words of each column into the message. The test programs let NaN pass, so a
   * number that is unset or not finite is replaced with a plainly wrong one, and the first index returned.
   * @param wasInput Whether the message holds the values on entry, which may stay as they were.
   */
  store(target: Int32Array, rows: number, wasInput: boolean): number | undefined {
    const { at, cols, stride } = this.#block;
    const words = this.#words;
    const last = this.#width - 1;
    const mask = this.#type === Int32Array ? UNSET : last ? 0x7ff00000 : 0x7f800000;
    let invalid: number | undefined;
    for (let j = 0; j < cols; j++) {
      for (let i = 0; i < rows; i += last + 1) {
        const from = MARGIN + j * stride + i;
        const to = at + j * rows + i;
        const high = words[from + last];
        const special = mask === UNSET ? high === UNSET : (high & mask) === mask;
        const replace = special && !(wasInput && high === target[to + last]);
        if (replace) invalid ??= this.#index(from);
        target[to] = replace ? GUARD : words[from];
        target[to + last] = replace ? GUARD : high;
      }
    }
    return invalid;
  }

  #index(word: number): number {
    return Math.floor((word - MARGIN) / this.#width);
  }
}
