// The brackets of a literal: Python's lists of lists, and MATLAB's rows between semicolons.
import type { DenseMatrix } from "@linsys/core";
import { isEllipsis } from "../delimited/cells.ts";
import { counted, parseError, SHORTENED } from "../errors.ts";
import { checkFullSize } from "../limits.ts";
import { RowByRow } from "../row-by-row.ts";
import { type EntryReader, entryReader } from "./entry.ts";
import type { Tokens } from "./tokens.ts";

export interface Literal {
  matrix: DenseMatrix;
  /** Written as a flat list. It is one column, transposed or not. */
  isVector: boolean;
  bar?: number | undefined;
  notes: string[];
}

/** NumPy wraps its lines before they get longer than this. */
const NUMPY_LINE_WIDTH = 75;

/** The bracket that closes `token`, if that opens a list. */
export function closerOf(token: string): string | undefined {
  if (token.startsWith("\\begin{")) return token.replace(/^\\begin(\{\w+\}).*/, "\\end$1");
  return token.length === 1 ? "])}"["[({".indexOf(token)] : undefined;
}

/** Collects rows of equal length. */
export class ListReader {
  private readonly tokens: Tokens;
  private readonly entries = new RowByRow();
  private readonly entry: EntryReader;
  private rows = 0;
  private cols = 0;
  private inRow = 0;
  private bar: number | undefined;
  private barInRow: number | undefined;
  private isVector = false;
  private readonly notes: string[] = [];

  constructor(tokens: Tokens) {
    this.tokens = tokens;
    this.entry = entryReader(tokens, () => `row ${this.rows + 1}, column ${this.inRow + 1}`);
  }

  /** Reads from an opening bracket to its partner, and any rows in brackets of their own on the next lines. */
  readList(): Literal {
    const { tokens } = this;
    const opener = tokens.take();
    const close = closerOf(opener) as string;
    const isNested = /^[[{c]$/.test(tokens.current) || (opener === "(" && tokens.current === "(");
    if (isNested) this.readRows(close);
    else this.readFlat(close);

    const mayBeRow = this.isVector && this.notes.length === 0;
    while (mayBeRow && tokens.startsLine && tokens.skip(opener)) {
      this.isVector = false;
      // SymPy leaves empty brackets between rows.
      if (!tokens.skip(close)) this.readRow(close);
    }
    const { rows, cols, bar, notes } = this;
    const isVector = this.isVector && bar === undefined;
    return {
      matrix: isVector ? this.entries.toMatrix(cols, 1) : this.entries.toMatrix(rows, cols),
      isVector,
      bar,
      notes,
    };
  }

  /** [[1, 2], [3, 4]], NumPy's [[1 2] [3 4]], and the arguments of R's rbind(c(1, 2), c(3, 4)). */
  private readRows(close: string): void {
    const { tokens } = this;
    while (!tokens.skip(close)) {
      if (isEllipsis(tokens.current)) throw parseError(SHORTENED, tokens.line);
      tokens.skip("c");
      const closeRow = closerOf(tokens.current);
      if (closeRow === undefined)
        throw tokens.unexpected(`${close}, or the bracket that opens row ${this.rows + 1}`);
      tokens.take();
      if (tokens.current === "[")
        throw parseError("the array has more dimensions than the 2 of a matrix", tokens.line);
      const hasCommas = this.readRow(closeRow);
      const isSeparated =
        tokens.skip(",") || tokens.skip(";") || tokens.startsLine || tokens.current === close;
      // In Julia, [[1, 2] [3, 4]] has these as its columns.
      if (hasCommas && !isSeparated) throw tokens.unexpected("a comma between the rows");
    }
  }

  /** A row in its own brackets, which may run over lines. Returns whether it has commas. */
  private readRow(close: string): boolean {
    const { tokens } = this;
    const separators = new Separators();
    while (tokens.current !== close) {
      this.readEntry(true);
      const isSeparated = tokens.skip(",");
      if (tokens.current !== close && !this.skipBar()) separators.note(isSeparated, tokens);
    }
    this.endRow();
    tokens.take();
    return separators.commas;
  }

  /** [1 2; 3 4], where the end of a line ends a row too, or a vector. */
  private readFlat(close: string): void {
    const { tokens } = this;
    const separators = new Separators();
    let hasRowMarks = close.startsWith("\\");
    let isWrapped = false;
    const { alignment } = tokens;
    while (tokens.current !== close) {
      this.readEntry(false);
      const isSeparated = tokens.skip(",") || tokens.skip("&");
      tokens.skipContinuation();
      if (tokens.skip(";") || tokens.skip("\\\\")) {
        hasRowMarks = true;
        this.endRow();
        // Julia writes a matrix of one column as [1; 2;;].
        if (tokens.skip(";") && tokens.current !== close) throw tokens.unexpected(close);
        tokens.skipContinuation();
      } else if (tokens.startsLine && !isSeparated && tokens.current !== close) {
        isWrapped ||= this.rows === 0 && !separators.commas && this.isFullLine(alignment);
        if (!isWrapped) this.endRow();
      } else if (tokens.current !== close && !this.skipBar()) separators.note(isSeparated, tokens);
    }
    if (isWrapped && hasRowMarks)
      throw parseError("some rows end with a semicolon and some do not", tokens.line);
    if (isWrapped)
      this.notes.push(
        "the lines are one vector that NumPy wrapped; if they are rows, end each with a semicolon",
      );
    this.isVector = this.rows === 0 && !hasRowMarks;
    if (this.inRow > 0) this.endRow();
    this.entry.check(hasRowMarks);
    tokens.take();
  }

  /** Whether NumPy would have wrapped here: one more entry would not fit, and the next lines up with the first. */
  private isFullLine(firstAlignment: number): boolean {
    const { lengthOfLastLine: length, alignment } = this.tokens;
    const widest = length / (this.inRow - 1);
    return (
      alignment === firstAlignment &&
      this.inRow > 1 &&
      length < NUMPY_LINE_WIDTH &&
      length + widest >= NUMPY_LINE_WIDTH - 1
    );
  }

  private readEntry(nested: boolean): void {
    this.entries.push(this.entry.read(nested));
    checkFullSize(this.rows + 1, ++this.inRow, this.entries.complex, this.tokens.line);
  }

  private skipBar(): boolean {
    if (!this.tokens.skip("|") && !this.tokens.skip("│")) return false;
    this.tokens.skip(",");
    this.barInRow = this.inRow;
    return true;
  }

  private endRow(): void {
    const { inRow, barInRow, tokens } = this;
    if (++this.rows === 1) [this.cols, this.bar] = [inRow, barInRow];
    const line = tokens.previousLine;
    if (inRow !== this.cols)
      throw parseError(`row ${this.rows} has ${counted(inRow, "number")}, but row 1 has ${this.cols}`, line);
    if (barInRow !== this.bar)
      throw parseError(`the bar of row ${this.rows} is not where that of row 1 is`, line);
    [this.inRow, this.barInRow] = [0, undefined];
  }
}

/** Entries are separated by commas or by spaces. With both, as in [1,5 2,5], the commas may be decimal marks. */
class Separators {
  commas = false;
  private spaces = false;

  note(isComma: boolean, tokens: Tokens): void {
    if (!isComma && (!tokens.spaced || tokens.current === ""))
      throw tokens.unexpected("a comma or a closing bracket");
    if (isComma) this.commas = true;
    else this.spaces = true;
    if (this.commas && this.spaces && !isEllipsis(tokens.current)) {
      throw parseError(
        "some entries have commas between them and some do not; in brackets, the decimal mark is a point",
        tokens.line,
      );
    }
  }
}
