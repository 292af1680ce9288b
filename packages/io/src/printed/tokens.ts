import { parseError, quote } from "../errors.ts";
import type { Lines } from "../source/lines.ts";

/** MATLAB's mark for a line that goes on. Inside NumPy's nested brackets, the same dots are left-out entries. */
const CONTINUED = "...";
/** Markup that says nothing of the entries. */
const DECORATION = /\\(?:left|right)(?:\\?[^\w\s])|\$|\\hline/y;
const TOKEN =
  /\\begin\{\w+\}(?:\{[lcr| ]+\})?|\\end\{\w+\}|\\\\|-?\\[dt]?frac\{[^{}]{1,40}\}\{[^{}]{1,40}\}|\w+\{[\w{}, ]{1,40}\}(?=\[)|"[^"]{0,200}"|(?<=[=,([] ?)'[^']{0,200}'|\.'|\.\.\.|[[\](){},;|│&=']|(?:[^\s[\](){},;|│&='\\.]|\.(?!\.\.|')){1,2500}|\S/y;

/** The words and punctuation of a literal, whose comments are already gone. */
export class Tokens {
  /** The next token to take; empty at the end. */
  current = "";
  /** The line of `current`, and that of the token before it. */
  line = 1;
  previousLine = 1;
  /** Whether `current` is the first token of its line, and if so how long the line before it was. */
  startsLine = false;
  lengthOfLastLine = 0;
  /** Whether white space comes before `current`. */
  spaced = false;
  private readonly lines: Lines;
  private text = "";
  private at = 0;

  constructor(lines: Lines) {
    this.lines = lines;
    this.take();
  }

  /** Returns the current token, and moves on. */
  take(): string {
    const taken = this.current;
    this.previousLine = this.line;
    this.startsLine = this.spaced = false;
    for (;;) {
      const code = this.text.charCodeAt(this.at);
      if (code === 0x20 || code === 0x09 || code === 0xa0) {
        this.at++;
        this.spaced = true;
      } else if (this.at >= this.text.length) {
        if (!this.nextLine()) return taken;
      } else if ((code === 0x5c || code === 0x24) && this.match(DECORATION)) this.spaced = true;
      else {
        this.current = this.match(TOKEN) ?? this.text[this.at++];
        return taken;
      }
    }
  }

  /** Where in its line `current` has its decimal point, or else ends. Programs line up columns by it. */
  get alignment(): number {
    const point = this.current.indexOf(".");
    return point < 0 ? this.at : this.at - this.current.length + point;
  }

  /** Takes the current token if it is this one. */
  skip(token: string): boolean {
    if (this.current !== token) return false;
    this.take();
    return true;
  }

  /** Takes MATLAB's "..." at the end of a line, and joins the next line to this one. */
  skipContinuation(): boolean {
    if (this.current !== CONTINUED || /\S/.test(this.text.slice(this.at, this.at + 200))) return false;
    this.take();
    this.startsLine = false;
    return true;
  }

  unexpected(what: string): Error {
    return parseError(
      `expected ${what}, but ${this.current ? `found ${quote(this.current)}` : "the text ends"}`,
      this.line,
    );
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text)?.[0];
    if (found) this.at += found.length;
    return found;
  }

  private nextLine(): boolean {
    const next = this.lines.next();
    this.current = "";
    if (next === undefined) return false;
    this.lengthOfLastLine = this.text.length;
    this.text = next.trimEnd();
    this.at = 0;
    this.line = this.lines.number;
    this.startsLine = this.spaced = true;
    return true;
  }
}
