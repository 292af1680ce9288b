import type { Numbers } from "../binary.ts";
import { parseError } from "../errors.ts";

/**
 * Walks `lines` compressed columns, or rows, that have up to `values` values. Entry k has the 0-based
 * `indices.at(k)` in its line.
 */
export function eachCompressed(
  starts: Numbers,
  indices: Numbers,
  lines: number,
  values: number,
  visit: (line: number, index: number, k: number) => void,
): void {
  const damaged = (cause: string): Error => parseError(`the sparse matrix is damaged: ${cause}`);
  if (starts.length !== lines + 1)
    throw damaged(`it has ${starts.length} pointers where ${lines + 1} are needed`);
  if (starts.at(0) !== 0) throw damaged("its first pointer is not at the first entry");
  const count = Math.min(indices.length, values);
  for (let line = 0, k = 0; line < lines; line++) {
    const end = starts.at(line + 1);
    if (!(end >= k && end <= count))
      throw damaged(`pointer ${line + 2} is out of order, or beyond its ${count} entries`);
    for (; k < end; k++) visit(line, indices.at(k), k);
  }
}
