import {
  construct,
  type ElementType,
  type FloatArray,
  leadingDimension,
  matrixView,
  type Storage,
  type TypedArrayOf,
  type View,
} from "@linsys/core/internal";

type TypedArray = FloatArray | Int32Array;

/** Ordinary arrays, for factors that outlive the call. Those of earlier factors are used again where they fit exactly. */
export class KeptStorage implements Storage {
  readonly temporary = false;
  /** The arrays that are in use. */
  readonly taken: TypedArray[] = [];

  constructor(private readonly spare: TypedArray[] = []) {}

  matrix(type: ElementType, rows: number, cols: number): View {
    const leading = leadingDimension(type, rows, cols);
    return matrixView(this.array(type, leading * cols), type.complex, rows, cols, leading);
  }

  array({ complex, single }: ElementType, count: number): FloatArray {
    return this.take<FloatArray>(single ? Float32Array : Float64Array, complex ? 2 * count : count);
  }

  integers(count: number): Int32Array {
    return this.take(Int32Array, count);
  }

  mark(): number {
    return this.taken.length;
  }

  release(mark: number): void {
    this.spare.push(...this.taken.splice(mark));
  }

  private take<A extends TypedArray>(type: TypedArrayOf<A>, length: number): A {
    const { spare, taken } = this;
    const at = spare.findIndex((array) => array.length === length && array[Symbol.toStringTag] === type.name);
    const array = at < 0 ? construct(type, length) : (spare.splice(at, 1)[0] as A);
    taken.push(array);
    return array;
  }
}

/** The buffers of the typed arrays anywhere in a record of plain data. */
export function buffersIn(data: unknown, found = new Set<unknown>()): Set<unknown> {
  if (ArrayBuffer.isView(data)) found.add(data.buffer);
  else if (typeof data === "object" && data !== null)
    for (const field of Object.values(data)) buffersIn(field, found);
  return found;
}
