import type { ElementType, Transpose, View } from "@linsys/core/internal";
import type { Determinant } from "../determinant.ts";
import type { Factors } from "../method.ts";

/** Factors that take their order and element type from their storage. */
export abstract class StoredFactors implements Factors {
  readonly complex: boolean;
  readonly single: boolean;
  abstract readonly info: number;

  constructor(
    readonly n: number,
    type: ElementType,
  ) {
    this.complex = type.complex;
    this.single = type.single;
  }

  abstract solve(b: View, transpose: Transpose): void;
  abstract determinant(product: Determinant): void;
}
