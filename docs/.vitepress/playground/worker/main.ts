// The long jobs that linsys/async has no function for.
import { readMatrix } from "@linsys/core/internal";
import type { MethodName } from "linsys";
import { formOf, type Parcel, pack, serve } from "linsys/internal";
import type { Input, Problem, Report } from "../results.ts";
import { describe, describeFactors } from "./describe.ts";
import { fit } from "./fit.ts";
import { type System, systemOf } from "./system.ts";

type Tell = (report: Report) => void;

const showing = (stage: string, tell: Tell) => (fraction: number) => tell({ progress: { stage, fraction } });

function parcelOf(matrix: System["a"]): Parcel {
  return pack(readMatrix("a", matrix), formOf(matrix) as Parcel["form"], false);
}

const tasks = {
  async read(input: Input, tell: Tell): Promise<Problem> {
    const { a, b, notes, unknownLabels: labels, decimal = ".", isFit } = await systemOf(input, tell);
    const description = isFit ? undefined : describe(readMatrix("a", a));
    return { a: parcelOf(a), b: parcelOf(b), labels, decimal, notes, description };
  },
  factors: ({ a, method }: { a: Parcel; method: MethodName }, tell: Tell) =>
    describeFactors(a, method, showing("Drawing the factor", tell)),
  fit: (problem: Problem, tell: Tell) => fit(problem, showing("Fitting", tell)),
  async race(problem: Problem, tell: Tell) {
    const { race } = await import("./race.ts");
    return race(problem, (progress) => tell({ progress }));
  },
};

export type Tasks = typeof tasks;

serve(([task, argument]: [keyof Tasks, never], tell: Tell = () => {}): unknown =>
  tasks[task](argument, tell),
);
