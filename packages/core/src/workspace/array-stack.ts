import { construct, type TypedArrayOf } from "../storage/element.ts";
import { type Drop, forget, renew } from "./idle.ts";

/** An array of up to this many bytes is kept for good. */
const KEPT = 0x40000;

interface Slot<A> {
  readonly whole: A;
  /** The part that was last taken. */
  part: A;
  readonly drop: Drop;
}

/** Whether a job of this length needs most of an array, and no more. */
const fills = (length: number, room: number): boolean => length <= room && 2 * length >= room;

/** Scratch arrays of one type. The k-th array that is in use at once is the same storage from one call to the next. */
export class ArrayStack<A extends Float64Array | Float32Array | Int32Array> {
  private readonly slots: (Slot<A> | undefined)[] = [];
  /**
   * Arrays that were let go while the program rested, until the collector takes them. To read the reference holds all
   * of them up to the event loop's next turn, so only a job that has use for one reads it: hence their lengths.
   */
  private spares: WeakRef<(A | undefined)[]> | undefined;
  private readonly spareLengths: number[] = [];
  private depth = 0;

  constructor(private readonly type: () => TypedArrayOf<A>) {}

  /** `length` numbers that are not initialised. */
  take(length: number): A {
    let slot = this.slots[this.depth];
    if (!slot || slot.whole.length < length) slot = this.grow(length);
    if (slot.part.length !== length) slot.part = slot.whole.subarray(0, length) as A;
    this.depth++;
    return slot.part;
  }

  /** Takes back the last array. */
  free(): void {
    const { whole, part, drop } = this.slots[--this.depth] as Slot<A>;
    if (whole.byteLength > KEPT && fills(part.length, whole.length)) renew(drop);
  }

  private grow(length: number): Slot<A> {
    const { slots, depth } = this;
    // A larger job has begun, so the large arrays of earlier ones would only add to its peak.
    for (let k = depth; k < slots.length; k++) {
      const old = slots[k];
      if (old && old.whole.byteLength > KEPT && old.drop()) forget(old.drop);
    }
    const whole = this.takeSpare(length) ?? construct(this.type(), length);
    const drop: Drop = (resting) => {
      if (depth < this.depth) return false;
      slots[depth] = undefined;
      if (resting && globalThis.WeakRef) this.putSpare(depth, whole);
      return true;
    };
    const slot = { whole, part: whole, drop };
    slots[depth] = slot;
    return slot;
  }

  private putSpare(depth: number, array: A): void {
    const spares = this.spares?.deref() ?? [];
    spares[depth] = array;
    this.spares = new WeakRef(spares);
    this.spareLengths[depth] = array.length;
  }

  private takeSpare(length: number): A | undefined {
    const { depth, spareLengths } = this;
    if (!fills(length, spareLengths[depth])) return undefined;
    spareLengths[depth] = -1;
    return this.spares?.deref()?.splice(depth, 1, undefined)[0];
  }
}
