// The caller's side: reads and copies the arguments before it returns, and puts x in the form of b.
import { LinsysError } from "@linsys/core";
import {
  checkOutApart,
  copyView,
  describeValue,
  heldInSingle,
  isList,
  type Operand,
  prepareResult,
  reachOf,
  readForeignSparse,
  readMatrix,
  readOperand,
  type Stored,
  spawn,
  typedArrayName,
  type View,
} from "@linsys/core/internal";
import { solveSmall } from "@linsys/general/internal";
import type { BoundsOptions, Factorization, SolveOptions } from "@linsys/refine";
import { checkBoundsOptions, checkFamilyOptions, SUBSTITUTE } from "@linsys/refine/internal";
import { everyStructure } from "../detect.ts";
import { restore, serialize } from "../index.ts";
import { type FactorJob, perform, type Solved, type SolveJob } from "./jobs.ts";
import { copyOf, formOf, type Parcel, pack, storedIn } from "./parcel.ts";
import { Pool, type Signal } from "./pool.ts";
import PROGRAM from "./worker.ts?program";

type Options = SolveOptions & BoundsOptions & { signal?: Signal | undefined };

const pool = /* @__PURE__ */ new Pool((onMessage, onEnd) => spawn(PROGRAM, onMessage, onEnd), perform);

const SIGNAL = { signal: "any" } as const;

/** The options that are given, inherited ones too, with lists copied. Throws the signal's reason if it has aborted. */
function snapshot(caller: string, options: Options = {}): Options {
  const { signal } = options;
  if (signal !== undefined && (typeof signal?.aborted !== "boolean" || !signal.addEventListener))
    throw new LinsysError(
      "argument",
      `${caller}: signal must be an AbortSignal, not ${describeValue(signal)}.`,
    );
  if (signal?.aborted) throw signal.reason;
  const copy: Record<string, unknown> = {};
  for (const name in options) {
    const value: unknown = options[name as keyof Options];
    if (name === "out" || !isList(value)) copy[name] = value;
    else copy[name] = typedArrayName(value) ? copyOf(value as Float64Array) : Array.from(value);
  }
  return copy;
}

/** A as it is stored, and a copy to send. Reading rows or a foreign matrix makes that copy. */
function packMatrix(a: unknown, options: Options): [Stored, Parcel] {
  const compressed = readForeignSparse("a", a);
  const stored = compressed ?? readMatrix("a", a, reachOf(options));
  const own = formOf(a);
  const form = own ?? { storage: compressed ? "sparse" : "dense", wasSingle: heldInSingle(a, stored) };
  return [stored, pack(stored, form, own !== undefined)];
}

function packOperand({ view, isVector, form }: Operand): Parcel {
  const order = form === "row-major" ? form : "column-major";
  return pack(view, { storage: isVector ? "vector" : "dense", order }, form !== "plain");
}

async function solveInWorker(
  task: SolveJob["task"],
  a: unknown,
  b: unknown,
  { signal, onProgress, out, factors, ...options }: Options,
): Promise<{ x: unknown }> {
  const [stored, parcel] = packMatrix(a, options);
  const operand = readOperand("b", b);
  const { rows, cols, complex } = operand.view;
  const { view, finish } = prepareResult(operand, rows, cols, complex || stored.complex, out);
  checkOutApart(out, a, stored);
  const job: SolveJob = {
    task,
    options,
    a: parcel,
    b: packOperand(operand),
    out: out && {
      complex: view.complex,
      single: view.single,
      order: view.byRows ? "row-major" : "column-major",
    },
    factors: factors && serialize(factors),
  };
  const solved = (await pool.run(job, { signal, onProgress })) as Solved;
  copyView(view, storedIn(solved.x) as View);
  return { ...solved, x: finish() };
}

export async function solveAway(a: unknown, b: unknown, given?: Options): Promise<unknown> {
  checkFamilyOptions("solveAsync", given, everyStructure, { ...SUBSTITUTE, ...SIGNAL });
  const options = snapshot("solveAsync", given);
  const { signal, ...others } = options;
  // The short path of `solve` has bits of its own, and takes less time than a message.
  const x = solveSmall(a, b, signal && Object.keys(others).length === 0 ? undefined : given && others);
  if (x === undefined) return (await solveInWorker("solve", a, b, options)).x;
  await undefined;
  if (signal?.aborted) throw signal.reason;
  return x;
}

export async function solveWithBoundsAway(a: unknown, b: unknown, given?: Options): Promise<unknown> {
  checkBoundsOptions("solveWithBoundsAsync", given, everyStructure, SIGNAL);
  return solveInWorker("solveWithBounds", a, b, snapshot("solveWithBoundsAsync", given));
}

export async function factorAway(a: unknown, given?: Options): Promise<Factorization> {
  checkFamilyOptions("factorAsync", given, everyStructure, SIGNAL);
  const { signal, onProgress, ...options } = snapshot("factorAsync", given);
  const job: FactorJob = { task: "factor", options, a: packMatrix(a, options)[1] };
  return restore<Factorization>((await pool.run(job, { signal, onProgress })) as Uint8Array);
}
