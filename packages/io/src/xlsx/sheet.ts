// The cells of one sheet, as rows of text for the reader of tables.
import type { Member } from "../archive/members.ts";
import { type Decimal, isNumber, isValue, parseCell } from "../delimited/cells.ts";
import { type Grid, type GridRow, sampleOf } from "../delimited/grid.ts";
import { parseError } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { CellText, walkXml } from "./xml.ts";

/** What the sheets of a workbook have in common. */
export interface Shared {
  strings: string[];
  dateStyles: boolean[];
  /** Day 0 of its dates, in milliseconds from 1970. */
  epoch: number;
  /** A library wrote it, and left its formulas for Excel to calculate. */
  uncalculated: boolean;
}

interface SheetRow {
  line: number;
  /** Those that are not empty, from left to right. */
  cells: string[];
  columns: number[];
  /** The first column whose formula has no result. */
  unknown?: number;
}

const MOST_COLUMNS = 16_384;
/** What people put beside a block of numbers, such as "A =". */
const CAPTION = /^\p{L}\w{0,9} ?=$/u;

export function sheetGrid(member: Member, shared: Shared, options: ReadOptions): Grid {
  const decimal = options.decimal ?? decimalOfText(member, shared);
  const place = (line: number, col?: number): string =>
    col === undefined ? `sheet row ${line}` : `cell ${columnName(col)}${line}`;
  return {
    unit: "row",
    decimal,
    place,
    *rows(firstLine, { onProgress }): Generator<GridRow> {
      for (const { line, cells, columns, unknown } of rowsOf(member, shared, decimal, onProgress)) {
        if (line < firstLine || /^#(?!N\/A|[A-Z0-9/_]+[!?]$)/.test(cells[0])) continue;
        if (unknown !== undefined) {
          throw parseError(
            `${place(line, unknown)}: its formula has never been calculated; open the workbook in a spreadsheet program and save it`,
          );
        }
        yield {
          line,
          size: sizeOf({ cells }),
          eachCell: (visit) => void cells.some((cell, k) => visit(cell, columns[k])),
        };
      }
    },
  };
}

/** The decimal mark of the numbers that are stored as text. No other number has a comma. */
function decimalOfText(member: Member, shared: Shared): Decimal {
  const { sample } = sampleOf(rowsOf(member, shared, "."), sizeOf);
  const hasComma = (cell: string): boolean => isNumber(cell) && !isValue(parseCell(cell, "."));
  return sample.some(({ cells }) => cells.some(hasComma)) ? "," : ".";
}

function sizeOf({ cells }: Pick<SheetRow, "cells">): number {
  return 8 * cells.length;
}

export function hasNumbers(member: Member, shared: Shared): boolean {
  for (const { cells, unknown } of rowsOf(member, shared, ".")) {
    if (unknown !== undefined || cells.some(isNumber)) return true;
  }
  return false;
}

/** Numbers are written with `decimal`, so that they agree with numbers that are stored as text. */
function* rowsOf(
  member: Member,
  shared: Shared,
  decimal: string,
  onProgress?: ReadOptions["onProgress"],
): Generator<SheetRow> {
  const finished: SheetRow[] = [];
  const content = new CellText();
  let row: SheetRow = { line: 0, cells: [], columns: [] };
  let [col, type, isDate, isFormula] = [-1, "n", false, false];
  const disorder = (): Error =>
    parseError(`the sheet is damaged: its cells are out of order at row ${row.line}`);

  const closeCell = (): void => {
    const stored = content.take();
    const isNumeric = type === "n" && stored !== "";
    const lacksResult =
      stored === "" ? type !== "str" : shared.uncalculated && isNumeric && Number(stored) === 0;
    if (isFormula && lacksResult) row.unknown ??= col;

    let text = stored;
    if (isNumeric) text = isDate ? dateOf(Number(stored), shared) : stored.replace(".", decimal);
    else if (type === "s") text = shared.strings[Number(stored || -1)] ?? "#REF!";
    else if (type === "b") text = stored === "0" ? "FALSE" : "TRUE";
    if (text === "" || CAPTION.test(text)) return;
    row.cells.push(text);
    row.columns.push(col);
  };

  const walk = walkXml(member, {
    open(tag, attributes) {
      if (tag === "c") {
        const { r, t = "n", s = 0 } = attributes();
        const next = r === undefined ? col + 1 : columnOf(r);
        if (!(next > col && next < MOST_COLUMNS)) throw disorder();
        [col, type, isDate, isFormula] = [next, t, shared.dateStyles[Number(s)], false];
      } else if (tag === "row") {
        const line = Number(attributes().r ?? row.line + 1);
        if (!(line > row.line)) throw disorder();
        [row, col] = [{ line, cells: [], columns: [] }, -1];
      } else if (tag === "f") isFormula = true;
      else content.tag(tag, true);
    },
    text: (text) => content.add(text),
    close(tag) {
      if (tag === "c") closeCell();
      else if (tag !== "row") content.tag(tag, false);
      else if (row.cells.length > 0 || row.unknown !== undefined) finished.push(row);
    },
  });
  for (const fraction of walk) {
    onProgress?.(fraction);
    yield* finished.splice(0);
  }
}

function dateOf(days: number, { epoch }: Shared): string {
  const date = new Date(epoch + Math.round(days * 86_400) * 1000);
  return (date.toJSON() ?? "#####").replace(/(?:T00:00:00)?\.000Z$/, "").replace("T", " ");
}

/** 0 for "A7", and 26 for "AA7". */
function columnOf(reference: string): number {
  let col = 0;
  for (let k = 0; reference.charCodeAt(k) >= 0x41; k++) col = 26 * col + (reference.charCodeAt(k) & 0x1f);
  return col - 1;
}

function columnName(col: number): string {
  return (col >= 26 ? columnName(Math.floor(col / 26) - 1) : "") + String.fromCharCode(0x41 + (col % 26));
}
