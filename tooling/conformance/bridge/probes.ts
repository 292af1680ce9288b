// Variations on a small, successful LAPACK call, for behaviour that Netlib's programs leave untested.
import { DIMENSION, type NumberArray, type Routine, TYPES } from "../table/routines.ts";
import type { Call } from "./call.ts";
import type { Block } from "./message.ts";

export interface Probe {
  /** Another layout for the arrays. */
  blocks?: Block[];
  /** Other contents for them. */
  source?: Int32Array;
  /** Another value for one argument. */
  change?: [string, string | number];
  accepts: (info: number, call: Call) => boolean;
  expectation: string;
}

export const LARGEST_PROBED_N = 3;
const REPORTS_SINGULARITY = /(sv|svx|trf|equ|(ge|po|pp|tr|tp)tri|(tr|tp|tb)trs)$/;

/** Netlib runs no error-exit tests for some routines. */
function illegalArguments({ args }: Routine, blocks: Block[]): Probe[] {
  return args.flatMap(({ name, type, direction }, index) => {
    let value: string | number;
    if (type === TYPES.H && direction === "in") value = "/";
    else if (DIMENSION.test(name)) value = -1;
    else if (args[index - 1]?.shape === "matrix")
      value = blocks[index - 1].rows / args[index - 1].type.words - 1;
    else return [];
    return {
      change: [name, value],
      accepts: (info) => info === -(index + 1),
      expectation: `${-(index + 1)} for the illegal ${name}`,
    };
  });
}

/** Netlib never passes lwork = -1 to these routines. */
function workspaceQuery({ args }: Routine, blocks: Block[]): Probe {
  return {
    blocks: args.map(({ name, type, shape }, index) => {
      if (name === "work") return { ...blocks[index], length: type.words };
      return shape === "scalar" ? blocks[index] : { ...blocks[index], cols: 0 };
    }),
    change: ["lwork", -1],
    accepts: (info, call) => info === 0 && (call.get("work") as NumberArray)[0] >= 1,
    expectation: "0, with the size in work[0]",
  };
}

/** Netlib does not object to INFO = 0 for a singular matrix. */
function zeroMatrix({ args }: Routine, blocks: Block[], words: Int32Array): Probe {
  const ends = blocks.map(({ at, rows, cols }) => at + rows * cols);
  const source = words.slice(0, ends.at(-1));
  args.forEach(({ type }, index) => {
    if (type !== TYPES.I) source.fill(0, blocks[index].at, ends[index]);
  });
  return {
    source,
    accepts: (info, call) => info >= 1 && info <= Number(call.get("n")),
    expectation: "a value from 1 to n for a zero matrix",
  };
}

/** @param call The successful call. */
export function probesFor(routine: Routine, blocks: Block[], words: Int32Array, call: Call): Probe[] {
  const probes = illegalArguments(routine, blocks);
  if (call.get("lwork") !== undefined) probes.push(workspaceQuery(routine, blocks));
  if (REPORTS_SINGULARITY.test(routine.name) && call.get("fact") !== "F" && call.get("diag") !== "U") {
    probes.push(zeroMatrix(routine, blocks, words));
  }
  return probes;
}
