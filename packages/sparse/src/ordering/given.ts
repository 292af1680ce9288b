import { describeValue, integers, isList, LinsysError } from "@linsys/core/internal";

const NAMES = ["auto", "natural", "minimum-degree", "nested-dissection"] as const;

export type OrderingName = (typeof NAMES)[number];

/** The caller's `ordering` for n unknowns, checked. A permutation is copied. */
export function readOrdering(ordering: unknown, n: number): OrderingName | Int32Array {
  if (ordering === undefined) return "auto";
  if (NAMES.includes(ordering as OrderingName)) return ordering as OrderingName;
  const advice = `a permutation of the ${n} unknowns, numbered from 0`;
  if (!isList(ordering)) {
    throw new LinsysError(
      "argument",
      `ordering must be ${NAMES.map(describeValue).join(", ")} or ${advice}, not ${describeValue(ordering)}.`,
    );
  }
  if (ordering.length !== n)
    throw new LinsysError("shape", `ordering has ${ordering.length} entries. Give ${advice}.`);
  const order = integers(n);
  const position = integers(n).fill(-1);
  for (let k = 0; k < n; k++) {
    const unknown = ordering[k] as number;
    const inRange = Number.isInteger(unknown) && unknown >= 0 && unknown < n;
    if (!inRange || position[unknown] >= 0) {
      const again = inRange ? `, as ordering[${position[unknown]}] is` : "";
      throw new LinsysError(
        "argument",
        `ordering[${k}] is ${describeValue(unknown)}${again}. Give ${advice}.`,
      );
    }
    order[k] = unknown;
    position[unknown] = k;
  }
  return order;
}
