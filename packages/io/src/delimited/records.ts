import Papa from "papaparse";
import { parseError } from "../errors.ts";
import type { Text } from "../source/decode.ts";
import { Lines } from "../source/lines.ts";
import { whyNotATable } from "./lookalikes.ts";

/** One row of the file, not yet split. */
export interface RecordText {
  text: string;
  line: number;
}

/** The delimiter that stands for any run of spaces and tabs. */
export const SPACES = " ";

// A spreadsheet's #N/A or #DIV/0! is a cell and not a comment.
const COMMENT = /^\s*(?:[%!]|\/\/|#(?!N\/A|[A-Z0-9/]+[!?](?:[\s,;]|$)))/;
const TRAILING_COMMENT = /(?<=[\d.ij)]) +(?:#(?!N\/A|[A-Z0-9/]+[!?])|(?:[%!]|\/\/)(?= *\p{L}))/u;
const OPENING_QUOTE = /(?:^|[\s,;|])"[^"]*$/;
const MAX_LINES_IN_A_CELL = 20;

/** The rows of a file without its comments. A quoted name may run over several lines. */
export function* recordsOf(
  text: Text,
  skipLines: number,
  onProgress?: (fraction: number) => void,
): Generator<RecordText, void> {
  const lines = new Lines(text, onProgress);
  let belowRows = false;
  for (let record = lines.next(); record !== undefined; record = lines.next()) {
    const line = lines.number;
    if (line <= skipLines) continue;
    const objection = whyNotATable(record, belowRows);
    if (objection) throw parseError(objection, line);
    if (COMMENT.test(record)) continue;
    belowRows = true;
    if (record.includes('"')) {
      const continues = hasOpenQuote(record) && OPENING_QUOTE.test(record.replaceAll('""', ""));
      for (let joined = 0; continues && hasOpenQuote(record); joined++) {
        const more = lines.next();
        if (more === undefined || joined === MAX_LINES_IN_A_CELL) {
          throw parseError("a quote opens here and is never closed", line);
        }
        record += `\n${more}`;
      }
    } else if (/[#%!/]/.test(record)) {
      record = record.slice(0, TRAILING_COMMENT.exec(record)?.index);
    }
    yield { text: record, line };
  }
}

function hasOpenQuote(record: string): boolean {
  let open = false;
  for (let at = record.indexOf('"'); at >= 0; at = record.indexOf('"', at + 1)) open = !open;
  return open;
}

/** The trimmed, unquoted cells of a row, without the empty ones at its end. */
export function splitCells(record: string, delimiter: string): string[] {
  const cells = delimiter === SPACES ? splitAtSpaces(record) : splitAtDelimiter(record, delimiter);
  while (cells.length > 0 && cells[cells.length - 1] === "") cells.pop();
  return cells;
}

function splitAtDelimiter(record: string, delimiter: string): string[] {
  let cells: string[];
  if (record.includes('"')) cells = splitQuoted(record, delimiter);
  else if (record.includes("(")) cells = joinPairs(record.split(delimiter), delimiter);
  else cells = record.split(delimiter);
  for (let i = 0; i < cells.length; i++) cells[i] = cells[i].trim();
  return cells;
}

function splitQuoted(record: string, delimiter: string): string[] {
  const parse = (text: string): string[] | undefined => {
    const { data, errors } = Papa.parse<string[]>(text.trimEnd(), { delimiter, newline: "\n" });
    return errors.length === 0 && data.length === 1 ? data[0] : undefined;
  };
  // The CSV rules know a quote only straight after the delimiter; people put a space there.
  const isSpaced = (cell: string): boolean => /^ +"/.test(cell);
  const strict = parse(record);
  if (strict && !strict.some(isSpaced)) return strict;
  const pieces = record.split(delimiter);
  return (
    parse(pieces.map((piece) => (isSpaced(piece) ? piece.trimStart() : piece)).join(delimiter)) ??
    strict ??
    pieces
  );
}

/** Puts Fortran's complex (1.5,2.5) together again after a split at commas. */
function joinPairs(cells: string[], delimiter: string): string[] {
  const joined: string[] = [];
  for (let i = 0; i < cells.length; i++) {
    const splitPair = /^\s*\([^()]*$/.test(cells[i]) && /^[^()]*\)\s*$/.test(cells[i + 1] ?? "");
    joined.push(splitPair ? cells[i] + delimiter + cells[++i] : cells[i]);
  }
  return joined;
}

/** A quoted name, a bracketed pair, MATLAB's "1 + 2i", or a word. */
const SPACED_CELL =
  /"((?:[^"]|""){0,1000})"(?!\S)|\([^()]{0,200}\)(?![^\s(])|\S+(?: [-+] {1,9}\S{1,99}[ijm](?!\S))?/g;
/** Fixed-width columns so full that a minus sign touches the number before it. */
const TOUCHING = /(?<=\d)(?=-\d*\.\d)/;

function splitAtSpaces(record: string): string[] {
  const cells = /["(ij]/.test(record)
    ? Array.from(record.matchAll(SPACED_CELL), (match) => match[1]?.replaceAll('""', '"').trim() ?? match[0])
    : record.trim().split(/\s+/);
  if (!/\d-/.test(record)) return cells;
  return cells.flatMap((cell) => (/^[-+]?\d*\.[-+\d.ed]+$/i.test(cell) ? cell.split(TOUCHING) : cell));
}
