import type { Delimiter, ReadOptions } from "../options.ts";
import type { Text } from "../source/decode.ts";
import { isNumberInNeedOfQuotes } from "./cells.ts";
import { declaredDelimiter, detectDelimiter } from "./dialect.ts";
import { isRemark, type Row, widthWithRemarks } from "./layout.ts";
import { type RecordText, recordsOf, SPACES, splitCells } from "./records.ts";

const SAMPLE_ROWS = 100;
const SAMPLE_CHARACTERS = 200_000;
const FEWEST_SAMPLE_ROWS = 12;

/** The rows of a delimited file, which can be walked more than once. */
export class Rows {
  readonly delimiter: Delimiter;
  /** The first rows, from which the layout is judged. */
  readonly sample: Row[];
  /** If the last column holds words, the number of cells with it. That column is left out of every row. */
  readonly widthWithRemarks: number | undefined;
  private readonly text: Text;
  private skipLines: number;

  constructor(text: Text, options: ReadOptions) {
    this.text = text;
    this.skipLines = options.skipLines ?? 0;
    const first = this.sampleRecords()[0];
    const declared = first && declaredDelimiter(first.text);
    if (declared) this.skipLines = first.line;

    const records = this.sampleRecords();
    this.delimiter = options.delimiter ?? declared ?? detectDelimiter(records, options.decimal);
    this.sample = records.map((record) => this.describe(record)).filter(({ cells }) => cells.length > 0);
    this.widthWithRemarks = widthWithRemarks(this.sample);
    for (const { cells } of this.sample) this.dropRemark(cells);
  }

  /** The rows from `firstLine` on that have a cell, and that `wanted` accepts before they are split. */
  *from(
    firstLine: number,
    { wanted, onProgress }: { wanted?: RegExp; onProgress?: ReadOptions["onProgress"] },
  ): Generator<Pick<Row, "cells" | "line">, void> {
    for (const { text, line } of recordsOf(this.text, firstLine - 1, onProgress)) {
      if (wanted?.test(text) === false) continue;
      const cells = splitCells(text, this.delimiter);
      this.dropRemark(cells);
      if (cells.length > 0) yield { cells, line };
    }
  }

  private dropRemark(cells: string[]): void {
    if (cells.length === this.widthWithRemarks && isRemark(cells[cells.length - 1])) cells.pop();
  }

  private sampleRecords(): RecordText[] {
    const records: RecordText[] = [];
    let characters = 0;
    for (const record of recordsOf(this.text, this.skipLines)) {
      if (!/[^\s,;|"]/.test(record.text)) continue;
      records.push(record);
      characters += record.text.length;
      if (records.length >= (characters > SAMPLE_CHARACTERS ? FEWEST_SAMPLE_ROWS : SAMPLE_ROWS)) break;
    }
    return records;
  }

  private describe({ text, line }: RecordText): Row {
    const cells = splitCells(text, this.delimiter);
    const trimmed = text.trim();

    const first = trimmed.startsWith('"') && cells.length > 0 && !isNumberInNeedOfQuotes(cells[0]);
    const trailing = this.delimiter !== SPACES && text.replaceAll(" ", "").endsWith(this.delimiter);
    const last =
      (trailing ? trimmed.slice(0, -1) : trimmed).endsWith('"') || (trailing && trimmed.endsWith('"'));
    return { cells, line, trailing, quoted: !first ? "none" : last ? "ends" : "first" };
  }
}
