// One number of a literal.
import { isEllipsis, isValue, parseCell, whyNotACell } from "../delimited/cells.ts";
import { parseError, quote, SHORTENED } from "../errors.ts";
import { isFiniteValue, type Value } from "../row-by-row.ts";
import type { Tokens } from "./tokens.ts";

const WORDS = /* @__PURE__ */ new Map<string, Value>([
  ["true", 1],
  ["false", 0],
  ["im", [0, 1]],
  ["-im", [0, -1]],
]);
/** np.float64(2.5), as a list of NumPy's numbers shows them. */
const SCALAR_TYPE = /^(?:np|numpy)\.(?:float|u?int|complex)\d*$/;
const IMAGINARY = /^[-+]?[\d.][^-+]*(?:e[-+]\d+)?(?:[ij]|im)$/i;
/** NumPy lines up complex numbers by padding between their parts, as in "1.  +2.j". */
const PADDED_REAL = /^[-+]?\d+\.\d*(?:e[-+]\d+)?$/;
const PADDED_IMAGINARY = /^[-+]\d+\.\d*(?:e[-+]\d+)?j$/;

export interface EntryReader {
  /** `nested` says that the row is one of Python's lists, where 1 +2j is never two numbers. */
  read(nested: boolean): Value;
  /** Throws if entries were read as NumPy pads them, though the rest shows that the text is not NumPy's. */
  check(hasRowMarks: boolean): void;
}

export function entryReader(tokens: Tokens, place: () => string): EntryReader {
  let padded: [text: string, line: number] | undefined;
  let hasBarePart = false;

  function read(nested: boolean): Value {
    const { line } = tokens;
    if (SCALAR_TYPE.test(tokens.current)) tokens.take();
    const bracketed = tokens.skip("(");
    if (/^[[\](){};&|]?$/.test(tokens.current)) throw tokens.unexpected("a number");
    if (tokens.current === ",") throw parseError(`${place()} is empty; write 0 for a zero`, line);
    let text = tokens.take();
    if (isEllipsis(text) || /^\\[cvdl]?dots/.test(text + tokens.current)) throw parseError(SHORTENED, line);

    if (tokens.startsLine) {
      // A number does not go on over the end of a line.
    } else if (tokens.current === "+" || tokens.current === "-") text += ` ${tokens.take()} ${tokens.take()}`;
    else if (tokens.current === "/") text += tokens.take() + tokens.take();
    else if (/[\d.][-+]$/.test(text) || text === "-") text += tokens.take();
    else if (PADDED_IMAGINARY.test(tokens.current) && PADDED_REAL.test(text)) {
      if (!nested) padded ??= [`${text} ${tokens.current}`, line];
      text += tokens.take();
    } else if (nested && /^[-+].*j$/.test(tokens.current) && !text.endsWith("j")) text += tokens.take();
    if (bracketed && !tokens.skip(")")) throw tokens.unexpected("a number in brackets, and not a formula");

    const value = parseEntry(text);
    if (!isFiniteValue(value)) {
      const isFormula = !isValue(value) && /\w ?[-+*^:] ?\w|\bpi\b/.test(text);
      const why =
        isFormula || tokens.current === "("
          ? `${quote(text)} is a formula, and code is not run; paste its value`
          : whyNotACell(text, ".");
      throw parseError(`${place()}: ${why}`, line);
    }
    hasBarePart ||= typeof value === "number" || IMAGINARY.test(text);
    return value;
  }

  function check(hasRowMarks: boolean): void {
    if (padded === undefined || !(hasRowMarks || hasBarePart)) return;
    throw parseError(
      `${quote(padded[0])} could be one number or two; put commas between the entries`,
      padded[1],
    );
  }

  return { read, check };
}

function parseEntry(text: string): Value {
  const value = parseCell(text, ".");
  if (isValue(value)) return value;
  const plain = text
    .replace(/^(-?)\\\w+\{(.*)\}\{(.*)\}$/, "$1$2/$3")
    .replace(/(?<=\d)L$/, "")
    .replace(/^"(.*)"$/, "$1")
    .replace(/(?<=[-+] ?)im$/, "1i");
  return WORDS.get(text.toLowerCase()) ?? parseCell(plain, ".");
}
