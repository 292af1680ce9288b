// Helpers for the tests of every package, imported as @linsys/testing.

export * from "./allocation.ts";
export * from "./cases.ts";
export * from "./columns.ts";
export * from "./conformity.ts";
export * as oracle from "./oracle.ts";
export * from "./progress.ts";
export * from "./random.ts";
export * from "./ratios.ts";
export * from "./shared.ts";
export * from "./sparse-problems.ts";
export * from "./workspace.ts";
