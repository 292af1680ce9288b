import { matrix } from "linsys";
import { writeMatrix } from "linsys/io";
import type { Solution } from "./results.ts";

/** Saves x as CSV, with every digit. */
export function download({ n, complex, x, labels, forwardError }: Solution): void {
  const solution = matrix(x, { rows: n, cols: forwardError.length, order: "column-major", complex });
  const text = writeMatrix(solution, { format: "delimited", rowLabels: labels });
  const href = URL.createObjectURL(new Blob([text], { type: "text/csv" }));
  Object.assign(document.createElement("a"), { href, download: "x.csv" }).click();
  URL.revokeObjectURL(href);
}
