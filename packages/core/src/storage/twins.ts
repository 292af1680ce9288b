import type { ElementType } from "./element.ts";

/**
 * Picks between the `loops` of a module and those of its second copy, which is imported as `./loops.ts?single`.
 * V8 keeps one type profile for each function, and a loop that has seen both precisions runs up to twice as slowly.
 */
export function byPrecision<Loops>(
  double: Loops,
  single: unknown,
): (type: Pick<ElementType, "single">) => Loops {
  return (type) => (type.single ? (single as Loops) : double);
}
