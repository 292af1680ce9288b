import { parseError, quote } from "../errors.ts";
import { DELIMITERS, type Delimiter } from "../options.ts";
import { type Decimal, isAmbiguous, isName, isNumber, isValue, parseCell } from "./cells.ts";
import { type RecordText, SPACES, splitCells } from "./records.ts";

const JUDGED_LENGTH = 2000;

/** The delimiter that a first line such as `sep=;` declares for Excel. */
export function declaredDelimiter(record: string): Delimiter | undefined {
  const declared = /^"?sep=(.)"?[ \t]*$/i.exec(record)?.[1];
  return DELIMITERS.find((delimiter) => delimiter === declared);
}

/** The delimiter under which the sample looks most like rows of numbers. */
export function detectDelimiter(sample: readonly RecordText[], decimal: Decimal | undefined): Delimiter {
  let best: Delimiter = SPACES;
  let bestScore = 0;
  for (const delimiter of DELIMITERS) {
    let score = 0;
    for (const { text } of sample) {
      const commasAreDecimal = delimiter === "," && decimal === "," && !text.includes('"');
      if (!commasAreDecimal) score += scoreRow(text, delimiter);
    }
    if (score > bestScore) [best, bestScore] = [delimiter, score];
  }
  return best;
}

/** The share of a row's cells that are numbers. A label in front costs a little, whatever the width. */
function scoreRow(record: string, delimiter: string): number {
  const text = record.slice(0, JUDGED_LENGTH);
  const cells = splitCells(text, delimiter).filter((cell) => cell !== "");
  if (record.length > JUDGED_LENGTH && cells.length > 2) cells.pop();
  // A lone cell speaks for a delimiter only if that delimiter stands beside it.
  const beside = cells.length === 1 && delimiter !== SPACES && text.includes(delimiter) && !isNumber(text);
  if (cells.length < 2 && !(beside && !cells[0].includes(delimiter))) return 0;

  const labelled = cells.length > 1 && !isNumber(cells[0]);
  const values = labelled ? cells.slice(1) : cells;
  const share = values.filter(isNumber).length / values.length;
  return share * (labelled ? (isName(cells[0]) ? 0.9 : 0.5) : 1);
}

/** A cell of the table with its place in the file. */
export interface PlacedCell {
  cell: string;
  line: number;
}

/**
 * The decimal mark, from the first cell that can be read in only one way. Where every cell is like
 * 1.234, it is a point. Where they are like 1,234, only a semicolon as the delimiter makes it a comma.
 */
export function detectDecimal(cells: Iterable<PlacedCell>, delimiter: string): Decimal {
  let withComma: PlacedCell | undefined;
  let withPoint = false;
  for (const placed of cells) {
    const { cell } = placed;
    if (!isAmbiguous(cell)) {
      const point = isValue(parseCell(cell, "."));
      if (point !== isValue(parseCell(cell, ","))) return point ? "." : ",";
    } else if (cell.includes(",")) withComma ??= placed;
    else withPoint = true;
  }
  if (withComma === undefined) return ".";
  if (delimiter === ";" && !withPoint) return ",";
  throw parseError(whyAmbiguous(withComma.cell), withComma.line);
}

export function whyAmbiguous(cell: string): string {
  const [mark, other] = cell.includes(",") ? [",", "."] : [".", ","];
  const [small, large] = [cell.replace(mark, "."), cell.replace(mark, "")];
  return (
    `${quote(cell)} could be ${small} or ${large}; ` +
    `pass { decimal: "${mark}" } for ${small} or { decimal: "${other}" } for ${large}`
  );
}
