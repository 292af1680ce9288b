import type { Text } from "./decode.ts";

const LINES_IN_A_PIECE = 4096;

/** Some lines of a file, perhaps changed, which keep their numbers. */
export class Excerpt implements Text {
  length = 0;
  firstLine = 1;
  private lastLine = 0;
  private readonly joined: string[] = [];
  /** Millions of small strings would fill the heap, so they are joined as they come. */
  private recent: string[] = [];

  /** Numbers must not decrease. Text with the number of the last line is appended to it. */
  add(line: string, number: number): void {
    if (this.lastLine === 0) this.firstLine = this.lastLine = number;
    const text = "\n".repeat(number - this.lastLine) + line;
    this.lastLine = number;
    this.length += text.length + 1;
    this.recent.push(text);
    if (this.recent.length === LINES_IN_A_PIECE || text.length > LINES_IN_A_PIECE) this.join();
  }

  *pieces(): Generator<readonly [string, number]> {
    this.join();
    for (const [k, piece] of this.joined.entries()) yield [piece, k / this.joined.length];
  }

  private join(): void {
    if (this.recent.length > 0) this.joined.push(this.recent.join(""));
    this.recent = [];
  }
}
