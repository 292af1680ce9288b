/** Text that arrives in pieces, so that a file may be longer than the longest string. */
export interface Text {
  /** An upper bound on the number of characters. */
  readonly length: number;
  /** Yields each piece with the fraction of the file read before it. May be called more than once. */
  pieces(): Iterator<readonly [piece: string, done: number]>;
}

const PIECE = 1 << 20;

export function textOf(source: string | Uint8Array): Text {
  const { length } = source;
  const encoding = typeof source === "string" ? undefined : encodingOf(source);
  return {
    length,
    *pieces() {
      // A string needs none, and jsdom has none.
      let decoder: TextDecoder | undefined;
      for (let start = 0; start < length; start += PIECE) {
        const end = start + PIECE;
        if (typeof source === "string") yield [source.slice(start, end), start / length] as const;
        else {
          decoder ??= new TextDecoder(encoding);
          yield [
            decoder.decode(source.subarray(start, end), { stream: end < length }),
            start / length,
          ] as const;
        }
      }
    },
  };
}

/** UTF-16 shows by its byte-order mark or its zero bytes. What is not UTF-8 is taken as Windows-1252. */
function encodingOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" | "windows-1252" {
  const [b0, b1, b2, b3] = bytes;
  if ((b0 === 0xff && b1 === 0xfe) || (b0 && b1 === 0 && b2 && b3 === 0)) return "utf-16le";
  if ((b0 === 0xfe && b1 === 0xff) || (b0 === 0 && b1 && b2 === 0 && b3)) return "utf-16be";
  if (b0 === 0xef && b1 === 0xbb && b2 === 0xbf) return "utf-8";
  try {
    new TextDecoder("utf-8", { fatal: true }).decode(bytes.subarray(0, PIECE), { stream: true });
    return "utf-8";
  } catch {
    return "windows-1252";
  }
}
