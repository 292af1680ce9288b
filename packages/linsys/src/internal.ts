// For the manual's playground only, which puts an answer in the same words as the command.

export type { FittedColumn, Regression } from "@linsys/rectangular/internal";
export { regression } from "./least-squares.ts";
export { describeMethod } from "./words/methods.ts";
export { describeCondition, formatNumber, trustedDigits } from "./words/numbers.ts";
