import { parseError } from "../errors.ts";

/** Text that arrives in pieces, so that a file may be longer than the longest string. */
export interface Text {
  /** An upper bound on the number of characters. */
  readonly length: number;
  /** The number of its first line, where it is a part of a file. */
  readonly firstLine?: number;
  /** Yields each piece with the fraction of the file read before it. May be called more than once. */
  pieces(): Iterator<readonly [piece: string, done: number]>;
}

const PIECE = 1 << 20;

export function textOf(source: string | Uint8Array): Text {
  const { length } = source;
  const encoding = typeof source === "string" ? "utf-8" : encodingOf(source);
  return {
    length,
    *pieces() {
      if (typeof source === "string") {
        for (let start = 0; start < length; start += PIECE)
          yield [source.slice(start, start + PIECE), start / length] as const;
        return;
      }
      const decoder = decoderFor(encoding);
      // UTF-8 is cut between characters, since whole pieces decode several times as fast as a stream. The others must
      // be streams to the end: otherwise Node 20.18.3 and later read Windows-1252 as Latin-1.
      const stream = encoding !== "utf-8";
      for (let start = 0, end = 0; start < length; start = end) {
        end = start + PIECE;
        while (!stream && end < start + PIECE + 3 && (source[end] & 0xc0) === 0x80) end++;
        const piece = decoder.decode(source.subarray(start, end), { stream });
        yield [end < length ? piece : piece + decoder.decode(), start / length] as const;
      }
    },
  };
}

/** The global classes for text, or Node's where a sandbox such as Jest's jsdom hides them. */
export function codec<Name extends "TextDecoder" | "TextEncoder">(name: Name): (typeof globalThis)[Name] {
  const found = globalThis[name] ?? globalThis.process?.getBuiltinModule?.("util")[name];
  if (found) return found;
  throw parseError(`this runtime has no ${name}, so text must be a string and not bytes`);
}

function decoderFor(encoding: string, fatal = false): TextDecoder {
  return new (codec("TextDecoder"))(encoding, { fatal });
}

/** UTF-16 shows by its byte-order mark or its zero bytes. What is not UTF-8 is taken as Windows-1252. */
function encodingOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" | "windows-1252" {
  const [b0, b1, b2, b3] = bytes;
  if ((b0 === 0xff && b1 === 0xfe) || (b0 && b1 === 0 && b2 && b3 === 0)) return "utf-16le";
  if ((b0 === 0xfe && b1 === 0xff) || (b0 === 0 && b1 && b2 === 0 && b3)) return "utf-16be";
  if (b0 === 0xef && b1 === 0xbb && b2 === 0xbf) return "utf-8";
  const strict = decoderFor("utf-8", true);
  try {
    strict.decode(bytes.subarray(0, PIECE), { stream: bytes.length > PIECE });
    return "utf-8";
  } catch {
    return "windows-1252";
  }
}
