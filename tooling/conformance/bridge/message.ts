// The buffer that carries a call from the test program and, edited in place, its reply. See bridge.c.

import { readSync, writeSync } from "node:fs";
import { type Argument, type NumberArray, type Scalar, TYPES, type Type } from "../table/routines.ts";

/** Where an argument's data is, in 32-bit words. */
export interface Block {
  /** Start in the message, where the columns are packed. */
  at: number;
  /** Size of one column. */
  rows: number;
  /** Number of columns. */
  cols: number;
  /** Distance between columns in the array JavaScript sees. */
  stride: number;
  /** Size of that array. */
  length: number;
}

const CAPACITY = 1 << 24;
const HEADER = {
  bytes: 0,
  routine: 1,
  usesArrays: 2,
  reported: 3,
  position: 4,
  result: 6,
  name: 10,
  end: 18,
};
const NAME_LENGTH = 32;

export class Message {
  #bytes = Buffer.alloc(CAPACITY);
  #floats = new Float32Array(this.#bytes.buffer);
  #doubles = new Float64Array(this.#bytes.buffer);
  words = new Int32Array(this.#bytes.buffer);

  /** Waits for a request. Returns false when the test program has ended. */
  receive(fd: number): boolean {
    let received = 0;
    do {
      const count = readSync(fd, this.#bytes, received, CAPACITY - received, null);
      if (count === 0) return false;
      received += count;
    } while (received < 4 || received < this.words[HEADER.bytes]);
    return true;
  }

  reply(fd: number): void {
    const size = this.words[HEADER.bytes];
    for (let sent = 0; sent < size; ) sent += writeSync(fd, this.#bytes, sent, size - sent);
  }

  get routine(): number {
    return this.words[HEADER.routine];
  }

  /** False for an illegal dimension or a workspace query: the arrays then hold no data. */
  get usesArrays(): boolean {
    return this.words[HEADER.usesArrays] !== 0;
  }

  blocks(args: Argument[]): Block[] {
    const { words } = this;
    let next = HEADER.end;
    return args.map(({ type }) => {
      const block = {
        at: next + 4,
        rows: words[next] * type.words,
        cols: words[next + 1],
        stride: words[next + 2] * type.words,
        length: words[next + 3] * type.words,
      };
      next = (block.at + block.rows * block.cols + 1) & ~1;
      return block;
    });
  }

  read(type: Type, at: number): Scalar {
    if (type === TYPES.H) return String.fromCharCode(this.#bytes[4 * at]);
    const numbers = this.#numbers(type);
    const index = (4 * at) / numbers.BYTES_PER_ELEMENT;
    return type.complex ? { re: numbers[index], im: numbers[index + 1] } : numbers[index];
  }

  write(type: Type, at: number, value: Scalar): void {
    const numbers = this.#numbers(type);
    const index = (4 * at) / numbers.BYTES_PER_ELEMENT;
    if (typeof value === "string") this.#bytes[4 * at] = value.charCodeAt(0);
    else if (typeof value === "object") numbers.set([value.re, value.im], index);
    else numbers[index] = value;
  }

  setResult(type: Type, value: Scalar): void {
    this.write(type, HEADER.result, value);
  }

  /** Has the shim call the test program's XERBLA. */
  setIllegalArgument(name: string, position: number): void {
    this.words[HEADER.reported] = 1;
    this.words[HEADER.position] = position;
    this.#bytes.write(name.padEnd(NAME_LENGTH), 4 * HEADER.name, NAME_LENGTH, "latin1");
  }

  #numbers({ array }: Type): NumberArray {
    return array === Float64Array ? this.#doubles : array === Float32Array ? this.#floats : this.words;
  }
}
