// Where the cells of a table come from: delimited text here, or a sheet.
import type { Delimiter, ReadOptions } from "../options.ts";
import type { Text } from "../source/decode.ts";
import { BAR, hasBarBeforeB, hasSeveralNumbers, isFramed, withBarAsCell, withoutFrame } from "./bars.ts";
import type { Decimal } from "./cells.ts";
import { declaredDelimiter, detectDelimiter } from "./dialect.ts";
import { recordsOf } from "./records.ts";
import { type CellVisitor, eachCell, type RecordText } from "./split.ts";

export interface GridRow {
  line: number;
  /** About how many characters it has. */
  size: number;
  text?: string;
  eachCell(visit: CellVisitor): void;
}

/** Rows of cells, which can be walked more than once. */
export interface Grid {
  /** What notes call a row. */
  unit: "line" | "row";
  /** What messages call a row, or a cell of it. */
  place(line: number, col?: number): string;
  delimiter?: Delimiter;
  /** The decimal mark, if it is known. */
  decimal?: Decimal | undefined;
  /** The rows from `firstLine` on, without comments. Rows whose text does not match `wanted` may be left out. */
  rows(
    firstLine: number,
    filter: { wanted?: RegExp; onProgress?: ReadOptions["onProgress"] },
  ): Iterable<GridRow>;
}

const SAMPLE_ROWS = 100;
const SAMPLE_CHARACTERS = 200_000;
const FEWEST_SAMPLE_ROWS = 12;

/** The first rows, from which a table is judged. `complete` says that there are no more. */
export function sampleOf<Row>(
  rows: Iterable<Row>,
  sizeOf: (row: Row) => number,
): { sample: Row[]; complete: boolean } {
  const sample: Row[] = [];
  let characters = 0;
  for (const row of rows) {
    const size = sizeOf(row);
    if (size === 0) continue;
    sample.push(row);
    characters += size;
    if (sample.length >= (characters > SAMPLE_CHARACTERS ? FEWEST_SAMPLE_ROWS : SAMPLE_ROWS))
      return { sample, complete: false };
  }
  return { sample, complete: true };
}

const sizeOf = ({ text }: RecordText): number => (/[^\s,;|"]/.test(text) ? text.length : 0);

interface Dialect {
  delimiter: Delimiter;
  skipLines: number;
  /** Whether rows have bars for brackets, and whether they have one before b. */
  framed: boolean;
  barred: boolean;
}

function dialectOf(text: Text, options: ReadOptions): Dialect {
  const { sample } = sampleOf(recordsOf(text, options.skipLines ?? 0), sizeOf);
  const declared = sample[0] && declaredDelimiter(sample[0].text);
  const skipLines = declared ? sample.splice(0, 1)[0].line : (options.skipLines ?? 0);
  const given = options.delimiter ?? declared;

  let rows = sample.map((record) => record.text);
  const framed =
    given !== "|" && rows.some((row) => isFramed(row) && hasSeveralNumbers(row.split(BAR, 2)[1]));
  if (framed) rows = rows.map(withoutFrame);
  const barred = given !== "|" && hasBarBeforeB(rows);
  if (barred) rows = rows.map((row) => row.split(BAR, 1)[0].trimEnd());
  return { delimiter: given ?? detectDelimiter(rows, options.decimal), skipLines, framed, barred };
}

export function textGrid(text: Text, options: ReadOptions): Grid {
  const { delimiter, skipLines, framed, barred } = dialectOf(text, options);
  return {
    unit: "line",
    place: (line) => `line ${line}`,
    delimiter,
    decimal: options.decimal,
    *rows(firstLine, { wanted, onProgress }) {
      for (const record of recordsOf(text, Math.max(skipLines, firstLine - 1), onProgress)) {
        if (wanted?.test(record.text) === false) continue;
        if (framed) record.text = withoutFrame(record.text);
        if (barred) record.text = withBarAsCell(record.text, delimiter);
        yield {
          line: record.line,
          size: sizeOf(record),
          text: record.text,
          eachCell: (visit) => eachCell(record, delimiter, visit),
        };
      }
    },
  };
}
