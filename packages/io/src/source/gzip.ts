import { Inflate } from "pako";
import { concatenate } from "../bytes.ts";
import { parseError, tooLarge } from "../errors.ts";

const INPUT_ENDED_EARLY = -5;

export function isGzip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x1f && bytes[1] === 0x8b;
}

/** Inflates every member of a gzip stream and verifies its checksum. Stops as soon as it passes `maxBytes`. */
export function gunzip(bytes: Uint8Array, maxBytes: number): Uint8Array {
  // A trailer that claims too much belongs to a stream that is too large or cut short: keep none of it.
  const keep = claimedSize(bytes) <= maxBytes;
  const chunks: Uint8Array[] = [];
  let size = 0;

  const inflater = new Inflate({ chunkSize: 1 << 16 });
  inflater.onData = (chunk: Uint8Array): void => {
    size += chunk.length;
    if (size > maxBytes) throw tooLarge(`the gzip stream grows past the limit of ${maxBytes} bytes`);
    if (keep) chunks.push(chunk);
  };
  inflater.push(bytes, true);

  if (inflater.err === INPUT_ENDED_EARLY) {
    throw parseError(`the gzip stream is cut short: more was expected after its ${bytes.length} bytes`);
  }
  if (inflater.err !== 0) throw parseError(`the gzip stream is damaged (${inflater.msg})`);
  if (!keep) throw parseError("the gzip stream is followed by bytes that are not part of it");
  return concatenate(chunks);
}

function claimedSize(bytes: Uint8Array): number {
  if (bytes.length < 4) return 0;
  return new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
}
