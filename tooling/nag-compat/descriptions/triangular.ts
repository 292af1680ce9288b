import { cell, type Description, inout, inPrecisions, meaning, option } from "../description.ts";
import { full, halfBand, packed } from "./families.ts";
import { withF07Names } from "./lapack-names.ts";
import { b, errorBounds, n, nrhs, rightHandSides, trans, uplo, whichNorm, x } from "./operations.ts";
import { usualWorkspace } from "./workspace.ts";

export const diag = option("diag", "NU");

const singular = { failure: "NE_SINGULAR", result: "i if diagonal entry i is exactly zero" } as const;

const triangles = [
  { ...full, code: "tr", chapter: "tt", noun: "triangular matrix" },
  { ...packed, code: "tp", chapter: "uu", noun: "packed triangular matrix" },
  { ...halfBand, code: "tb", chapter: "vv", noun: "triangular band matrix" },
];

export const triangularRoutines: Description[] = triangles.flatMap(
  ({ code, chapter, noun, widths, matrix }) => {
    const describe = (
      operation: string,
      rest: (complex: boolean) => Omit<Description, "name" | "precision">,
    ): Description[] =>
      withF07Names(
        chapter,
        operation,
        inPrecisions("sdcz", (p, complex) => ({
          name: p + code + operation,
          returns: "info",
          symmetry: "triangular",
          ...rest(complex),
        })),
      );
    const system = [uplo, trans, diag, n, widths, nrhs, matrix];
    return [
      describe("trs", () => ({
        ...singular,
        summary: `Solves op(A) X = B for a ${noun}.`,
        parameters: [system, rightHandSides],
        run: "triangularSolve(x)",
      })),
      describe("con", (complex) => ({
        summary: `Estimates the reciprocal condition number of a ${noun}.`,
        parameters: [whichNorm, uplo, diag, n, widths, matrix, cell("rcond"), usualWorkspace(complex)],
        run: "triangularCondition(x)",
      })),
      describe("rfs", (complex) => ({
        summary: `Bounds the error of a solution of op(A) X = B for a ${noun}.`,
        parameters: [system, b, x, errorBounds, usualWorkspace(complex)],
        run: "triangularBounds(x)",
      })),
      code === "tb"
        ? []
        : describe("tri", () => ({
            ...singular,
            summary: `Computes the inverse of a ${noun}.`,
            parameters: [uplo, diag, n, meaning("A on entry, and A⁻¹ on exit", inout(matrix))],
            run: "triangularInverse(x)",
          })),
    ].flat();
  },
);
