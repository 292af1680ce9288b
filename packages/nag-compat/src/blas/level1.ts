import * as core from "@linsys/core/internal";
import type { Complex } from "../runtime/types.ts";
import { rounded } from "../runtime/views.ts";
import { vectorX, vectorY, type WithX, type WithXY } from "./vectors.ts";

/** The vector of ?scal, ?asum and i?amax, which is empty unless its increment is positive. */
function forwards(args: WithX): core.View {
  return vectorX(args, args.incx > 0 ? undefined : 0);
}

export function swapVectors(args: WithXY): void {
  core.swapVectors(vectorX(args), vectorY(args));
}

export function scaleVector(args: WithX & { alpha: core.Multiplier }): void {
  core.scaleVector(forwards(args), args.alpha);
}

export function copyVector(args: WithXY): void {
  core.copyView(vectorY(args), vectorX(args));
}

export function addMultiple(args: WithXY & { alpha: core.Multiplier }): void {
  core.addMultiple(vectorY(args), vectorX(args), args.alpha);
}

/** ?dot, and dsdot and sdsdot: the sum is always in double precision. */
export function realDot(args: WithXY & { sb?: number }): number {
  return rounded(args, (args.sb ?? 0) + core.dotProduct(vectorX(args), vectorY(args)).re);
}

export function complexDot(args: WithXY, conjugate: boolean): Complex {
  const x = vectorX(args);
  const { re, im } = core.dotProduct(conjugate ? x.conjugated() : x, vectorY(args));
  return { re: rounded(args, re), im: rounded(args, im) };
}

export function euclideanNorm(args: WithX): number {
  return rounded(args, core.euclideanNorm(vectorX(args)));
}

export function sumOfMagnitudes(args: WithX): number {
  return rounded(args, core.sumOfMagnitudes(forwards(args)));
}

export function indexOfLargest(args: WithX): number {
  return core.indexOfLargest(forwards(args)) + 1;
}
