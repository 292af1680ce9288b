// For the manual's playground only, which puts an answer in the same words as the command, and reads on a pool of its own.

export type { FittedColumn, Regression } from "@linsys/rectangular/internal";
export { formOf, type Parcel, pack, storedIn, unpack } from "./async/parcel.ts";
export { Pool } from "./async/pool.ts";
export { serve } from "./async/serve.ts";
export { withIntercept } from "./intercept.ts";
export { regression } from "./least-squares.ts";
export { type Fill, fillOf } from "./words/fill.ts";
export { describeMethod } from "./words/methods.ts";
export { describeCondition, formatNumber, trustedDigits } from "./words/numbers.ts";
