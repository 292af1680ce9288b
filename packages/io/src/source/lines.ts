import { tooLarge } from "../errors.ts";
import { MAX_LINE_LENGTH } from "../limits.ts";
import type { Text } from "./decode.ts";

const LINE_FEED = 0x0a;
const BACKTICK = 0x60;
const DOS_END_OF_FILE = "\x1a";

/** Reads the lines of a text that hold something, whatever ends them. */
export class Lines {
  /** The 1-based number of the line that `next` returned last. */
  number = 0;
  private readonly pieces: ReturnType<Text["pieces"]>;
  private readonly onProgress: ((fraction: number) => void) | undefined;
  private piece = "";
  private position = 0;
  private linesRead = 0;
  private endedWithReturn = false;

  constructor(text: Text, onProgress?: (fraction: number) => void) {
    this.pieces = text.pieces();
    this.onProgress = onProgress;
  }

  /** The next line, untrimmed. Blank lines and Markdown code fences are passed over. */
  next(): string | undefined {
    for (let line = this.nextRaw(); line !== undefined; line = this.nextRaw()) {
      const first = line.charCodeAt(0);
      const plain = first > 0x20 && first < 0x7f && first !== BACKTICK;
      if (!plain && (line.trim() === "" || line.startsWith("```") || line === DOS_END_OF_FILE)) continue;
      this.number = this.linesRead;
      return first === 0xfeff ? line.slice(1) : line;
    }
    return undefined;
  }

  private nextRaw(): string | undefined {
    let line = "";
    for (; this.piece.charCodeAt(this.position) === LINE_FEED; this.position++) this.linesRead++;
    for (;;) {
      const end = this.piece.indexOf("\n", this.position);
      line += this.piece.slice(this.position, end < 0 ? undefined : end);
      if (line.length > MAX_LINE_LENGTH) {
        throw tooLarge(`the line is longer than ${MAX_LINE_LENGTH} characters`, this.linesRead + 1);
      }
      this.position = end + 1;
      if (end < 0 && this.load()) continue;
      if (end < 0 && line === "") return undefined;
      this.linesRead++;
      return line;
    }
  }

  /** Takes the next piece, with every line end made a line feed. */
  private load(): boolean {
    const next = this.pieces.next();
    this.piece = "";
    if (next.done) return false;
    const [piece, done] = next.value;
    this.onProgress?.(done);
    this.position = this.endedWithReturn && piece.startsWith("\n") ? 1 : 0;
    this.endedWithReturn = piece.endsWith("\r");
    this.piece = piece.includes("\r") ? piece.replace(/\r\n?/g, "\n") : piece;
    return true;
  }
}
