// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.
export * from "./analysis/columns.ts";
export * from "./analysis/elimination.ts";
export * from "./analysis/supernodes.ts";
export * from "./analysis/symmetric.ts";
export * from "./analysis/unsymmetric.ts";
export * from "./factors.ts";
export * from "./family.ts";
export { type Graph, graphOf, type MatrixGraph, type Reading } from "./graph/graph.ts";
export * from "./index.ts";
export * from "./lu/method.ts";
export * from "./operator.ts";
export * from "./ordering/blocks.ts";
export * from "./ordering/given.ts";
export * from "./ordering/transversal.ts";
export type { Progress } from "./progress.ts";
