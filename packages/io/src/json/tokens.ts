import { parseError, quote } from "../errors.ts";
import type { Lines } from "../source/lines.ts";

/** The punctuation, strings and words of a JSON text, without its `//` comments. */
export class Tokens {
  /** The next token to take; undefined at the end. */
  current: string | undefined;
  /** The line of `current`, and that of the token before it. */
  line = 1;
  previousLine = 1;
  private readonly lines: Lines;
  private readonly pattern = /[[\]{},:]|"[^"]*"?|[^\s[\]{},:"]+/g;
  private text = "";

  constructor(lines: Lines) {
    this.lines = lines;
    this.advance();
  }

  /** Takes the current token, whatever it is. `what` names it if the file has ended. */
  take(what: string): string {
    const token = this.current;
    if (token === undefined) throw this.unexpected(what);
    this.advance();
    return token;
  }

  expect(token: string | undefined, what: string): void {
    if (this.current !== token) throw this.unexpected(what);
    this.advance();
  }

  /** Calls `item` for each item up to `close`. A comma may follow the last. */
  list(close: string, item: () => void): void {
    while (this.current !== close) {
      item();
      if (this.current !== close) this.expect(",", close === "]" ? "a comma or ]" : "a comma or }");
    }
    this.advance();
  }

  private unexpected(what: string): Error {
    const found = this.current === undefined ? "the file ends" : `found ${quote(this.current)}`;
    return parseError(`expected ${what}, but ${found}`, this.line);
  }

  private advance(): void {
    this.previousLine = this.line;
    for (;;) {
      this.current = this.pattern.exec(this.text)?.[0];
      if (this.current !== undefined && !this.current.startsWith("//")) return;
      const next = this.lines.next();
      this.current = undefined;
      this.text = next ?? "";
      this.pattern.lastIndex = 0;
      if (next === undefined) return;
      this.line = this.lines.number;
    }
  }
}
