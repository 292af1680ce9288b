/**
 * `import { loops as singleLoops } from "./loops.ts?single"` gives a second copy of that one module.
 * V8 keeps one type profile per function, and a loop that has seen both Float32Array and
 * Float64Array runs up to twice as slowly, so single precision gets a copy of its own.
 */
declare module "*?single";
