import {
  keyed,
  meaning,
  out,
  type Parameter,
  type Parameters,
  sizedWorkspace,
  workspace,
} from "../description.ts";
import type { Family } from "./families.ts";

const work = (length: string): Parameter => workspace("work", length);
const rwork = (length: string): Parameter => workspace("rwork", length, "real");
const iwork = workspace("iwork", "n", "integer");

/** What most estimates and refinements take. */
export function usualWorkspace(complex: boolean): Parameters {
  return complex ? [work("2 * n"), rwork("n")] : [work("3 * n"), iwork];
}

/** Workspace that is also an output. */
function growth(array: Parameter): Parameters {
  return meaning("The reciprocal pivot growth, max|A| / max|U|", keyed("growth", out(array)));
}

/** The workspace arguments that LAPACK documents for an operation. */
export function workspaceOf(
  { code, option, pivoted }: Family,
  operation: string,
  complex: boolean,
): Parameters {
  const indefinite = pivoted && option === "uplo";
  const blocked = code === "sy" || code === "he";
  const tridiagonal = complex ? [work("n"), rwork("n")] : work("2 * n");
  switch (operation) {
    case "sv":
    case "trf":
      return blocked && sizedWorkspace("1");
    case "svx":
      if (code === "ge")
        return complex
          ? [work("2 * n"), growth(rwork("max(1, 2 * n)"))]
          : [growth(work("max(1, 4 * n)")), iwork];
      if (code === "gb")
        return complex ? [work("2 * n"), growth(rwork("max(1, n)"))] : [growth(work("max(1, 3 * n)")), iwork];
      if (blocked) return complex ? [sizedWorkspace("2 * n"), rwork("n")] : [sizedWorkspace("3 * n"), iwork];
      return code === "pt" ? tridiagonal : usualWorkspace(complex);
    case "rfs":
      return code === "pt" ? tridiagonal : usualWorkspace(complex);
    case "con":
      if (code === "ge") return complex ? [work("2 * n"), rwork("2 * n")] : [work("4 * n"), iwork];
      if (code === "pt") return complex ? rwork("n") : work("n");
      return indefinite || code === "gt" ? [work("2 * n"), !complex && iwork] : usualWorkspace(complex);
    case "tri":
      if (code === "ge") return sizedWorkspace("n");
      return indefinite && work(code === "sy" && complex ? "2 * n" : "n");
    default:
      return false;
  }
}
