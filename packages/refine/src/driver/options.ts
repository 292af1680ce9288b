import { BOOLEAN, checkOptions, type OptionRule, TRANSPOSE, UPLO } from "@linsys/core/internal";
import type { Planner } from "../structure/family.ts";

export type Rules = Record<string, OptionRule>;

/** The options of a solve with factors that exist. */
export const SUBSTITUTE: Rules = {
  transpose: TRANSPOSE,
  side: ["left", "right"],
  out: "any",
  check: BOOLEAN,
  onProgress: "function",
};

/** Checks the options that describe a matrix of this family, and those in `more`. */
export function checkFamilyOptions(caller: string, options: unknown, family: Planner, more?: Rules): void {
  if (options === undefined) return;
  checkOptions(caller, options, {
    structure: family.structures,
    uplo: UPLO,
    unitDiagonal: BOOLEAN,
    kl: "count",
    ku: "count",
    precision: ["double", "single", "mixed", "extra"],
    check: BOOLEAN,
    onProgress: "function",
    ...family.options,
    ...more,
  });
}
