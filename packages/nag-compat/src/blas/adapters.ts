export * from "./level1.ts";
export * from "./level2.ts";
export * from "./level3.ts";
export * from "./rotations.ts";
