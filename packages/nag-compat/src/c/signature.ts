import type { Parameter } from "../runtime/routine.ts";

type Named = Pick<Parameter, "name" | "key" | "kind" | "intent">;

/**
 * The parameters of the C form, without `order` and `fail`. It has no workspace, so the pivot growth that Fortran
 * leaves there is a scalar of its own. The generator derives the types from this too.
 */
export function parametersInC<P extends Named>(parameters: readonly P[]): P[] {
  return parameters
    .filter(({ intent }) => intent !== "work")
    .map((parameter) => {
      if (parameter.key === "growth") return { ...parameter, name: "recip_growth_factor", kind: "cell" };
      return parameter.kind === "lead" ? { ...parameter, name: `p${parameter.name.slice(1)}` } : parameter;
    });
}
