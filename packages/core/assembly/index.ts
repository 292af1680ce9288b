// What the module exports. The build exports each generic kernel twice, as NAME32 and NAME64.
export { choleskyBand, eliminateBand } from "./band";
export { factorLdlPanel } from "./ldl-panel";
export { factorCholesky, factorPanel } from "./panels";
export { addLineSums, scaleLines, subtractWithSizes } from "./passes";
export { product } from "./product";
export { solveLower } from "./solve";
export { substitute, subtractDots } from "./substitute";
export { solveSystems } from "./systems";
export { largest, rescale, swap, swapRows } from "./vector";
