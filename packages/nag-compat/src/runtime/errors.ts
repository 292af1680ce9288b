import { LinsysError } from "@linsys/core";
import { typedArrayName } from "@linsys/core/internal";

/** What is wrong with one argument. */
export interface Fault {
  /** Its index in `Routine.parameters`. */
  readonly index: number;
  /** Continues the argument's name: " = -1, but it must be at least 0". */
  readonly problem: string;
  /** The number of integer arguments in the constraint that is broken, or 0 if it is not about integers. */
  readonly integers: number;
  /** Whether an array is too short. */
  readonly short?: boolean;
}

/** What a routine throws for an argument that it cannot use. */
export interface ArgumentError extends LinsysError {
  /** The name of the routine that was called. */
  routine: string;
  /** Minus the argument's position. */
  info: number;
}

export function argumentError(routine: string, position: number, text: string, short = false): ArgumentError {
  const error = new LinsysError(short ? "shape" : "argument", `${routine}: ${text} (argument ${position}).`);
  return Object.assign(error, { routine, info: -position });
}

/** A value as a message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `a plain array of length ${value.length}`;
  return withArticle(typedArrayName(value) ?? "object");
}

export function withArticle(noun: string): string {
  return `${/^[Io]/.test(noun) ? "an" : "a"} ${noun}`;
}

/** "a, b or c" */
export function alternatives(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} or ${words.at(-1)}` : words.join("");
}
