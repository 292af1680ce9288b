import { decode, Parser } from "saxen";
import type { Member } from "../archive/members.ts";
import { parseError, quote } from "../errors.ts";
import { textOf } from "../source/decode.ts";

export type Attributes = () => Record<string, string | undefined>;

/** Names of tags come without their prefixes. Text is decoded, and the values of attributes are not. */
export interface Handlers {
  open(tag: string, attributes: Attributes): void;
  close?(tag: string): void;
  text?(text: string): void;
}

const DEEPEST = 64;
const MOST_PIECES_IN_A_TAG = 2;

/** Parses a part of a workbook without building its tree. Yields after each piece, with the fraction read. */
export function* walkXml(member: Member, handlers: Handlers): Generator<number> {
  const damaged = (): Error => parseError(`the workbook is damaged: ${quote(member.path)} is not valid XML`);
  const local = (name: string): string => name.slice(name.indexOf(":") + 1);
  let [depth, piecesSinceTag] = [0, 0];

  const parser = new Parser();
  parser.on("error", () => {
    throw damaged();
  });
  parser.on("openTag", (name, attributes) => {
    if (++depth > DEEPEST) throw damaged();
    piecesSinceTag = 0;
    handlers.open(local(name), () => attributes() || {});
  });
  parser.on("closeTag", (name) => {
    depth--;
    handlers.close?.(local(name));
  });
  parser.on("text", (text) => handlers.text?.(decode(text)));
  parser.on("cdata", (text) => handlers.text?.(text));

  const pieces = textOf(member.bytes()).pieces();
  for (let next = pieces.next(); !next.done; next = pieces.next()) {
    // The parser reads an unfinished tag again with each piece, which would take quadratic time.
    if (++piecesSinceTag > MOST_PIECES_IN_A_TAG) throw damaged();
    parser.write(next.value[0]);
    yield next.value[1];
  }
  parser.end();
  if (depth !== 0) throw damaged();
}

export function parseXml(member: Member | undefined, handlers: Handlers): void {
  if (member) Array.from(walkXml(member, handlers));
}

/** The most characters in a cell, by Excel's rules. */
const LONGEST_TEXT = 32_767;

/** Collects the text of a cell or a shared string, which may come in several runs. Phonetic guides are left out. */
export class CellText {
  text = "";
  private isInside = false;
  private isGuide = false;

  tag(name: string, opens: boolean): void {
    if (name === "rPh") this.isGuide = opens;
    else if (name === "t" || name === "v") this.isInside = opens && !this.isGuide;
  }

  add(text: string): void {
    if (this.isInside) this.text += text;
    if (this.text.length > LONGEST_TEXT)
      throw parseError(`the workbook is damaged: a cell has over ${LONGEST_TEXT} characters`);
  }

  take(): string {
    const { text } = this;
    this.text = "";
    return text.trim();
  }
}
