// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.
export * from "./in-place/ldl.ts";
export * from "./in-place/lu.ts";
export * from "./index.ts";
export * from "./methods.ts";
export type { Bands, HermitianBands, LuParts } from "./parts.ts";
