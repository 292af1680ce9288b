// For sibling linsys packages only. Of what is here, only the exports of index.ts are public.

export type { Contents, Item, Reading } from "./contents.ts";
export * from "./index.ts";
export { choicesIn, type InputFile, openInput } from "./system/input.ts";
export { readLeftSide } from "./system/left-side.ts";
export type { SystemOptions, TableOptions } from "./system/options.ts";
export { type Origin, readSystem, type System } from "./system/read.ts";
