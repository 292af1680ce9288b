import { parseError } from "../errors.ts";
import { isFiniteValue, type Value } from "../row-by-row.ts";
import { parseCell, whyNotACell } from "./cells.ts";
import { eachCell, type RecordText, SPACES } from "./split.ts";

/** Reads a line that a program wrote: nothing but numbers, with decimal points, between spaces. */
export function readValues(record: RecordText, visit: (value: Value) => void): void {
  eachCell(record, SPACES, (cell) => {
    const value = parseCell(cell, ".");
    if (!isFiniteValue(value)) throw parseError(whyNotACell(cell, "."), record.line);
    visit(value);
  });
}
