// What a pool and its workers say to each other.
import { isLinsysError, LinsysError } from "@linsys/core";
import type { Settings } from "@linsys/core/internal";

/** One call, as it goes to a worker. */
export interface Order<J> {
  job: J;
  settings: Settings;
  /** Whether the caller wants to hear of progress. */
  watched: boolean;
  /** Set to 1 to stop the job, where memory can be shared. Deno and Chromium do not end a busy worker at once. */
  stop: Int32Array | undefined;
}

/** An error as plain data. Copying it between threads would lose its class and its fields. */
export interface Thrown {
  message: string;
  fields?: Pick<LinsysError, "code" | "index" | "rcond" | "unknowns">;
}

/** An order is answered by any number of `progress`, and then by `result` or `error`. */
export type Reply<R, P> = "ready" | "idle" | { progress: P } | { result: R } | { error: Thrown };

/** Does one job. It has `report` only if the caller listens. */
export type Perform<J, R, P> = (job: J, report: ((progress: P) => void) | undefined) => R | Promise<R>;

export function describeThrown(error: unknown): Thrown {
  if (!isLinsysError(error)) return { message: String(error) };
  const { name: _, message: __, ...fields } = error;
  return { message: error.message, fields };
}

export function errorOf({ message, fields }: Thrown): LinsysError {
  if (fields) return new LinsysError(fields.code, message, fields);
  return new LinsysError(
    "worker",
    `The worker stopped before it had an answer (${message}). The next call gets a new one.`,
  );
}

/** The buffers of the typed arrays in plain data, to be moved with it rather than copied. */
export function buffersIn(value: unknown): ArrayBuffer[] {
  const found = new Set<ArrayBuffer>();
  const visit = (part: unknown): void => {
    if (ArrayBuffer.isView(part)) found.add(part.buffer as ArrayBuffer);
    else if (typeof part === "object" && part !== null) Object.values(part).forEach(visit);
  };
  visit(value);
  return [...found];
}
