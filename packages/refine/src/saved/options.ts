// The options that a factorization was made with, which `refactor` and `solveWithBounds` use again.
import { STRUCTURES } from "@linsys/core/internal";
import type { FactorOptions } from "../api.ts";
import type { Family } from "../structure/family.ts";
import type { Reader } from "./reader.ts";
import type { Writer } from "./writer.ts";

export const PRECISIONS = ["double", "single", "mixed", "extra"] as const;

export function writeOptions(out: Writer, options: FactorOptions): void {
  for (const name of ["structure", "uplo", "precision"] as const) out.text(`options.${name}`, options[name]);
  for (const name of ["unitDiagonal", "check"] as const) out.flag(`options.${name}`, options[name]);
  for (const name of ["kl", "ku"] as const) out.number(`options.${name}`, options[name]);
  const { ordering } = options;
  if (typeof ordering === "string") out.text("options.ordering", ordering);
  else out.integers("options.order", ordering);
}

/** What only another package takes, such as the structure "auto", gives way to the default. `plan` checks an ordering. */
export function readOptions(input: Reader, family: Family): FactorOptions {
  const structure = input.choice("options.structure", STRUCTURES);
  const width = (name: string): number => input.whole(name, 0, Number.MAX_SAFE_INTEGER);
  const ordering =
    input.optional("options.ordering", input.text) ?? input.optional("options.order", input.integers);
  return {
    ...(family.options?.ordering && { ordering: ordering as FactorOptions["ordering"] }),
    structure: family.structures.includes(structure) ? structure : family.structures[0],
    uplo: input.optional("options.uplo", (name) => input.choice(name, ["lower", "upper"] as const)),
    precision: input.optional("options.precision", (name) => input.choice(name, PRECISIONS)),
    unitDiagonal: input.optional("options.unitDiagonal", input.flag),
    check: input.optional("options.check", input.flag),
    kl: input.optional("options.kl", width),
    ku: input.optional("options.ku", width),
  };
}
