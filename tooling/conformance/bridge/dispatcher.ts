// Answers the test program's requests with the module's routines, and keeps count of calls and faults.

import { inspect } from "node:util";
import { type Complex, DIMENSION, type Routine, type Scalar, TYPES, type Type } from "../table/routines.ts";
import { Call } from "./call.ts";
import type { Block, Message } from "./message.ts";
import { LARGEST_PROBED_N, probesFor } from "./probes.ts";

/** The module under test. */
export type Library = Record<string, (...args: unknown[]) => unknown>;

function isValue(type: Type, value: unknown): boolean {
  if (type === TYPES.I) return Number.isInteger(value);
  if (!type.complex) return Number.isFinite(value);
  const { re, im } = (value ?? {}) as Partial<Complex>;
  return Number.isFinite(re) && Number.isFinite(im);
}

/**
 * The LAPACK tests give every dense matrix the leading dimension n, which hides a mix-up between them.
 * This gives each matrix a different, larger one.
 */
function widenMatrices({ args }: Routine, blocks: Block[]): void {
  let extraRows = 0;
  args.forEach(({ shape, type }, index) => {
    if (shape !== "matrix") return;
    const block = blocks[index];
    block.stride += ++extraRows * type.words;
    block.length = block.stride * block.cols;
  });
}

/** True for about half of all counts, in a fixed order that does not follow the tests' loops. */
const coinToss = (count: number): boolean => Math.imul(count, 0x9e3779b1) < 0;

export class Dispatcher {
  /** Forwarded calls, by routine. */
  calls: Record<string, number>;
  /** Calls that reported an illegal argument. */
  errorExits = 0;
  /** Calls made by the bridge itself. */
  probes = 0;
  /** Calls that broke the convention. */
  faultyCalls = 0;
  /** The first fault of each routine and argument. */
  faults: Map<string, string> = new Map();
  /** What the current call told the handler. */
  #reports: [unknown, unknown][] = [];
  #probed: Set<string> = new Set();
  #module: Library;
  #routines: Routine[];

  constructor(module: Library, routines: Routine[]) {
    this.#module = module;
    this.#routines = routines;
    this.calls = Object.fromEntries(routines.map(({ name }) => [name, 0]));
    module.setXerbla((name: unknown, position: unknown) => {
      this.#reports.push([name, position]);
    });
  }

  /** Turns the request in the message into its reply. Throws if the path cannot go on. */
  answer(message: Message): void {
    const routine = this.#routines[message.routine];
    const blocks = message.blocks(routine.args);
    if (coinToss(this.calls[routine.name]++) && message.usesArrays) widenMatrices(routine, blocks);
    const call = new Call(routine, message, blocks);
    const result = this.#invoke(routine, call);
    if (routine.result) message.setResult(routine.result, result as Scalar);
    if (this.#reports.length > 0) {
      const [[name, position]] = this.#reports;
      message.setIllegalArgument(String(name), Number(position));
      this.errorExits++;
      this.#record(routine, call);
      return;
    }
    const substantial = message.usesArrays && call.get("m") !== 0 && call.get("n") !== 0;
    if (substantial) call.checkPivots();
    const complete = substantial && (!routine.returnsInfo || result === 0);
    call.storeOutputs(complete);
    this.#record(routine, call);
    if (complete && routine.returnsInfo && Number(call.get("n")) <= LARGEST_PROBED_N)
      this.#probe(routine, message, blocks, call);
  }

  #invoke(routine: Routine, call: Call): unknown {
    this.#reports = [];
    let result: unknown;
    try {
      result = this.#module[routine.name](...call.values);
    } catch (error) {
      throw new Error(`${call} threw ${inspect(error).split("\n").slice(0, 5).join("\n")}`);
    }
    if (routine.result && !isValue(routine.result, result))
      throw new Error(`${call} returned ${inspect(result)}`);
    call.checkMemory();
    if (this.#reports.length > 0 || (routine.returnsInfo && Number(result) < 0)) {
      const [[name, position] = []] = this.#reports;
      const expected = routine.returnsInfo ? -Number(position) : undefined;
      const wellFormed =
        this.#reports.length === 1 && name === routine.name.toUpperCase() && Number.isInteger(position);
      if (!wellFormed || result !== expected) {
        call.faults.push([
          "info",
          `returned ${inspect(result)} after the xerbla calls ${inspect(this.#reports)}`,
        ]);
      }
    }
    return result;
  }

  /** Runs the probes, once for each combination of options and dimensions. */
  #probe(routine: Routine, message: Message, blocks: Block[], original: Call): void {
    const shape = routine.args.filter(({ name, type }) => type === TYPES.H || DIMENSION.test(name));
    const key = [routine.name, ...shape.map(({ name }) => original.get(name))].join();
    if (this.#probed.has(key)) return;
    this.#probed.add(key);
    for (const probe of probesFor(routine, blocks, message.words, original)) {
      const call = new Call(routine, message, probe.blocks ?? blocks, probe.source);
      if (probe.change) call.set(...probe.change);
      const info = Number(this.#invoke(routine, call));
      if (!probe.accepts(info, call))
        call.faults.push([probe.expectation, `returned ${info}; expected ${probe.expectation}`]);
      this.#record(routine, call);
      this.probes++;
    }
  }

  #record(routine: Routine, call: Call): void {
    if (call.faults.length > 0) this.faultyCalls++;
    for (const [subject, text] of call.faults) {
      const key = `${routine.name} ${subject}`;
      if (!this.faults.has(key)) this.faults.set(key, `${call} ${text}`);
    }
  }
}
