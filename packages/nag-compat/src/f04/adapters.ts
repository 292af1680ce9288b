// What the descriptions of Chapter F04 run.
export * from "../lapack/adapters.ts";
export { solveWithEstimate } from "./black-box.ts";
