import { checkFullSize } from "../limits.ts";
import type { ReadOptions } from "../options.ts";
import type { Text } from "../source/decode.ts";
import { Lines } from "../source/lines.ts";
import { checkLength, mirrored, readEntries } from "./entries.ts";
import { readHeader } from "./header.ts";
import { type AnyStorage, compactStorage, fullStorage } from "./storage.ts";
import { Triplets } from "./triplets.ts";

export function readMatrixMarket(text: Text, options: ReadOptions): AnyStorage {
  const lines = new Lines(text, options.onProgress);
  const header = readHeader(lines);
  const complex = header.field === "complex";
  if (header.layout === "array") checkFullSize(header.rows, header.cols, complex, header.line);
  checkLength(header, text.length);

  if (header.layout === "array") {
    const storage = fullStorage(header);
    readEntries(lines, header, mirrored(header, storage.add));
    return storage.finish();
  }

  // The storage depends on where the entries are, so they are listed first.
  const triplets = new Triplets(header);
  readEntries(lines, header, (row, col, re, im) => triplets.push(row, col, re, im, lines.number));
  triplets.checkOneTriangle();
  const storage =
    (options.compact === false ? undefined : compactStorage(header, triplets)) ?? fullStorage(header);
  triplets.each(mirrored(header, storage.add));
  return storage.finish();
}
