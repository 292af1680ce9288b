import { parseError, quote } from "../errors.ts";
import { DELIMITERS, type Delimiter } from "../options.ts";
import { type Decimal, isAmbiguous, isName, isNumber, isValue, parseCell } from "./cells.ts";
import { cellsOf, hasOpenQuote, SPACES } from "./split.ts";

const JUDGED_LENGTH = 2000;

/** The delimiter that a first line such as `sep=;` declares for Excel. */
export function declaredDelimiter(record: string): Delimiter | undefined {
  const declared = /^"?sep=(.)"?[ \t]*$/i.exec(record)?.[1];
  return DELIMITERS.find((delimiter) => delimiter === declared);
}

/** The delimiter under which the sample looks most like rows of numbers. */
export function detectDelimiter(sample: readonly string[], decimal: Decimal | undefined): Delimiter {
  // Lines such as 1,050.25 and 1,05 are one number each, since no column is written as 050.25 or 05.
  const withCommas = sample
    .map((text) => text.slice(0, JUDGED_LENGTH).trim())
    .filter((text) => text.includes(","));
  if (withCommas.every(isNumber) && withCommas.some((text) => /,0\d/.test(text))) return SPACES;

  let best: Delimiter = SPACES;
  let bestScore = 0;
  for (const delimiter of DELIMITERS) {
    let score = 0;
    for (const text of sample) {
      const commasAreDecimal = delimiter === "," && decimal === "," && !text.includes('"');
      if (!commasAreDecimal) score += scoreRow(text, delimiter);
    }
    if (score > bestScore) [best, bestScore] = [delimiter, score];
  }
  return best;
}

/** The share of a row's cells that are numbers. A label in front costs a little, whatever the width. */
function scoreRow(record: string, delimiter: string): number {
  let text = record.slice(0, JUDGED_LENGTH);
  if (record.length > JUDGED_LENGTH && hasOpenQuote(text)) text = text.slice(0, text.lastIndexOf('"'));
  const cells = cellsOf(text, delimiter);
  if (record.length > JUDGED_LENGTH && cells.length > 2) cells.pop();
  // A lone cell speaks for a delimiter only if that delimiter stands beside it.
  const beside = cells.length === 1 && delimiter !== SPACES && text.includes(delimiter) && !isNumber(text);
  if (cells.length < 2 && !(beside && !cells[0].includes(delimiter))) return 0;

  const labelled = cells.length > 1 && !isNumber(cells[0]);
  const values = labelled ? cells.slice(1) : cells;
  const share = values.filter(isNumber).length / values.length;
  return share * (labelled ? (isName(cells[0]) ? 0.9 : 0.5) : 1);
}

/** Calls its argument with each cell that has a point or a comma, and its place, until that returns true. */
export type MarkedCells = (visit: (cell: string, place: string) => boolean) => void;

/**
 * The decimal mark, from the first cell that can be read in only one way. Where every cell is like
 * 1.234, it is a point. Where they are like 1,234, only a semicolon as the delimiter makes it a comma.
 */
export function detectDecimal(eachMarked: MarkedCells, delimiter: string | undefined): Decimal {
  const seen: { mark?: Decimal; withComma?: string; withPoint?: true } = {};
  eachMarked((cell, place) => {
    if (!isAmbiguous(cell)) {
      const point = isValue(parseCell(cell, "."));
      if (point !== isValue(parseCell(cell, ","))) seen.mark = point ? "." : ",";
    } else if (cell.includes(",")) seen.withComma ??= `${place}: ${whyAmbiguous(cell)}`;
    else seen.withPoint = true;
    return seen.mark !== undefined;
  });
  if (seen.mark || seen.withComma === undefined) return seen.mark ?? ".";
  if (delimiter === ";" && !seen.withPoint) return ",";
  throw parseError(seen.withComma);
}

export function whyAmbiguous(cell: string): string {
  const [mark, other] = cell.includes(",") ? [",", "."] : [".", ","];
  const [small, large] = [cell.replace(mark, "."), cell.replace(mark, "")];
  return (
    `${quote(cell)} could be ${small} or ${large}; ` +
    `pass { decimal: "${mark}" } for ${small} or { decimal: "${other}" } for ${large}`
  );
}
