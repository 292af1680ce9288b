// One call of a JavaScript routine: builds its arguments from the message, and checks and returns what it wrote.

import { inspect } from "node:util";
import { type Argument, type NumberArray, type Routine, type Scalar, TYPES } from "../table/routines.ts";
import { GuardedArray } from "./guarded-array.ts";
import type { Block, Message } from "./message.ts";

/** An argument. A character that the routine writes is an array of one string. */
type Value = Scalar | NumberArray | unknown[];

/** One for each argument position, reused by every call. */
const memory = Array.from({ length: 32 }, () => new GuardedArray());

export class Call {
  values: Value[];
  /** Breaches of the convention, by argument name. */
  faults: [string, string][] = [];
  #routine: Routine;
  #message: Message;
  #blocks: Block[];
  #source: Int32Array;

  /** @param source Where the arrays' contents come from, laid out like the message. */
  constructor(routine: Routine, message: Message, blocks: Block[], source: Int32Array = message.words) {
    this.#routine = routine;
    this.#message = message;
    this.#blocks = blocks;
    this.#source = source;
    this.values = routine.args.map(({ type, shape, direction }, index) => {
      const block = blocks[index];
      if (shape === "scalar" && direction === "in") return message.read(type, block.at);
      if (type === TYPES.H) return [message.read(type, block.at)];
      if (direction === "work")
        return memory[index].load(type.array, { ...block, rows: block.length, cols: 1 }, null);
      return memory[index].load(type.array, block, direction === "out" ? null : source);
    });
    routine.args.forEach(({ shape, type }, index) => {
      if (shape === "matrix") this.values[index + 1] = blocks[index].stride / type.words;
    });
  }

  /** The value of the named argument, if the routine has one. */
  get(name: string): Value | undefined {
    return this.values[this.#routine.args.findIndex((arg) => arg.name === name)];
  }

  set(name: string, value: string | number): void {
    this.values[this.#routine.args.findIndex((arg) => arg.name === name)] = value;
  }

  /** Checks that nothing was written outside the outputs. */
  checkMemory(): void {
    this.#routine.args.forEach((arg, index) => {
      if (!ArrayBuffer.isView(this.values[index])) return;
      const guard = memory[index].findChangedGuard();
      if (guard !== undefined)
        this.faults.push([arg.name, `wrote to ${arg.name}[${guard}], which it must not touch`]);
      if (this.#isInput(arg)) {
        const input = memory[index].findChangedInput(this.#source);
        if (input !== undefined) this.faults.push([arg.name, `changed the input ${arg.name}[${input}]`]);
      } else if (arg.shape === "matrix" && (arg.name === "a" || arg.name === "af") && this.get("uplo")) {
        const other = memory[index].findChangedInput(this.#source, String(this.get("uplo")));
        if (other !== undefined)
          this.faults.push([arg.name, `changed ${arg.name}[${other}], in the other triangle`]);
      }
    });
  }

  /**
   * Copies the outputs into the message.
   * @param complete Whether every output must have been set.
   */
  storeOutputs(complete: boolean): void {
    this.#routine.args.forEach((arg, index) => {
      const { name, type, direction } = arg;
      if (direction === "in") return;
      if (type === TYPES.H) {
        this.#storeCharacter(arg, index);
        return;
      }
      const { rows, cols } = this.#blocks[index];
      if (cols === 0) return;
      const invalid = memory[index].store(this.#message.words, rows, direction === "inout");
      if (invalid === undefined || direction === "work" || (direction === "out" && !complete)) return;
      this.faults.push([
        name,
        `left ${name}[${invalid}] unset or not finite (${(this.values[index] as NumberArray)[invalid]})`,
      ]);
    });
  }

  /** Throws for a pivot out of range, which could crash or hang the test program. */
  checkPivots(): void {
    this.#routine.args.forEach((arg, index) => {
      if (!arg.name.endsWith("piv") || this.#isInput(arg)) return;
      const rows = Number(this.get("m") ?? this.get("n"));
      const pivots = this.values[index] as Int32Array;
      const bad = pivots.findIndex((pivot) => pivot === 0 || Math.abs(pivot) > rows);
      if (bad >= 0)
        throw new Error(`${this} left ${arg.name}[${bad}] = ${pivots[bad]}; pivots run from 1 to ${rows}`);
    });
  }

  toString(): string {
    const args = this.#routine.args.map(({ name }, index) => {
      const value = this.values[index];
      return ArrayBuffer.isView(value) ? `${name}[${value.length}]` : `${name}=${inspect(value)}`;
    });
    return `${this.#routine.name}(${args.join(", ")})`;
  }

  #isInput({ direction, writtenIfFact }: Argument): boolean {
    return (
      direction === "in" || (writtenIfFact !== undefined && !writtenIfFact.includes(String(this.get("fact"))))
    );
  }

  #storeCharacter(arg: Argument, index: number): void {
    const { at } = this.#blocks[index];
    const [value, ...extra] = this.values[index] as unknown[];
    if (typeof value !== "string" || value.length !== 1 || extra.length > 0) {
      this.faults.push([arg.name, `must leave ${arg.name} holding one string of one character`]);
    } else if (this.#isInput(arg) && value !== this.#message.read(arg.type, at)) {
      this.faults.push([arg.name, `changed the input ${arg.name}`]);
    } else {
      this.#message.write(arg.type, at, value);
    }
  }
}
