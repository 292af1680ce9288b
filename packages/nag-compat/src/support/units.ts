// Fortran's output units. A negative one is silent, and every other is the console or the handler of `setOutput`.
import { checkCell } from "../runtime/check-arrays.ts";
import { isInteger } from "../runtime/check-values.ts";
import { argumentError, show } from "../runtime/errors.ts";
import type { IntegerCell } from "../runtime/types.ts";
import { printLine } from "./output.ts";

type Unit = "nerr" | "nadv";

/** Like the handlers, the numbers live on the global object, where every copy of the package finds them. */
function units(): Record<Unit, number> {
  const host = globalThis as Record<symbol, Record<Unit, number> | undefined>;
  const key = Symbol.for("@linsys/nag-compat/units");
  host[key] ??= { nerr: 6, nadv: 6 };
  return host[key];
}

export function printError(text: string): void {
  if (units().nerr >= 0) printLine(text);
}

export function printAdvice(text: string): void {
  if (units().nadv >= 0) printLine(text);
}

/** Sets the unit to `value` if `iflag` is 1. @returns The unit. */
function exchange(name: string, unit: Unit, iflag: number, value: unknown): number {
  if (iflag !== 0 && iflag !== 1)
    throw argumentError(name, 1, `iflag = ${show(iflag)}, but it must be 0 or 1`);
  if (iflag === 0) return units()[unit];
  if (!isInteger(value)) throw argumentError(name, 2, `${unit} = ${show(value)}, but it must be an integer`);
  units()[unit] = value;
  return value;
}

function exchangeInCell(name: string, unit: Unit, iflag: number, cell: IntegerCell | number): void {
  if (iflag !== 0) {
    exchange(name, unit, iflag, typeof cell === "object" ? cell?.[0] : cell);
    return;
  }
  const problem = checkCell(cell, { type: "integer", intent: "out" }, { precision: "d" });
  if (problem) throw argumentError(name, 2, unit + problem);
  (cell as IntegerCell)[0] = units()[unit];
}

/**
 * Gets or sets the unit for the messages of routines that take `ifail`. It is 6 at first, and a negative one is silent.
 * @param iflag 0 writes the unit to `nerr[0]`. 1 sets it from `nerr`, which may then also be a number.
 */
export function x04aaf(iflag: number, nerr: IntegerCell | number): void {
  exchangeInCell("x04aaf", "nerr", iflag, nerr);
}

/**
 * Gets or sets the unit that the Fortran and Toolbox printers write to. It is 6 at first, and a negative one is silent.
 * @param iflag 0 writes the unit to `nadv[0]`. 1 sets it from `nadv`, which may then also be a number.
 */
export function x04abf(iflag: number, nadv: IntegerCell | number): void {
  exchangeInCell("x04abf", "nadv", iflag, nadv);
}

/** Returns the unit for error messages, after setting it to `nerr` if `iflag` is 1. A negative one is silent. */
export function x04aa(iflag: number, nerr: number): [nerr: number] {
  return [exchange("x04aa", "nerr", iflag, nerr)];
}

/** Returns the unit for the printers, after setting it to `nadv` if `iflag` is 1. A negative one is silent. */
export function x04ab(iflag: number, nadv: number): [nadv: number] {
  return [exchange("x04ab", "nadv", iflag, nadv)];
}
