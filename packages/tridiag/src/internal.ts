// For sibling linsys packages only. Nothing here is part of the public API.
export * from "./in-place/ldl.ts";
export * from "./in-place/lu.ts";
export * from "./methods.ts";
export type { Bands, HermitianBands, LuParts } from "./parts.ts";
