import { LinsysError } from "../errors.ts";
import { environment } from "../host.ts";
import { settings } from "../settings.ts";

/** Beyond this many threads, the serial part of a factorization leaves little to gain. */
const MOST_BY_DEFAULT = 8;
/** Threads beyond the cores only take memory, so a count above this one means no more than all the cores. */
const MOST_BEYOND_CORES = 64;

function fromEnvironment(): number | undefined {
  const text = environment("LINSYS_THREADS");
  if (!text) return;
  if (/^[1-9]\d*$/.test(text)) return Number(text);
  throw new LinsysError("argument", `LINSYS_THREADS must be a whole number, 1 or more, not "${text}".`);
}

let cores: number | undefined;

/** The count that was asked for, or else the machine's cores. */
export function wantedThreads(): number {
  const asked = settings().threads ?? fromEnvironment();
  if (asked && asked <= MOST_BEYOND_CORES) return asked;
  cores ??=
    globalThis.navigator?.hardwareConcurrency ??
    globalThis.process?.getBuiltinModule?.("node:os").availableParallelism() ??
    1;
  return Math.min(cores, asked ?? MOST_BY_DEFAULT);
}
