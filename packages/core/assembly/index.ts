// What the module exports. The build exports each generic kernel twice, as NAME32 and NAME64.
export { choleskyBand, eliminateBand } from "./band";
export { addColumns, addDots } from "./matrix-vector";
export { factorPanel } from "./panel";
export { product, SCRATCH } from "./product";
export { solveLower } from "./solve";
export { solveSystems } from "./systems";
export { tiles } from "./tile";
export { largest, rescale, swap, swapRows } from "./vector";
