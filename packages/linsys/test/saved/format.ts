// The format as docs/saved-format.md gives it, written without the library's code.

const [P1, P2, P3, P4, P5] = [2654435761, 2246822519, 3266489917, 668265263, 374761393];
const turn = (x, by) => (x << by) | (x >>> (32 - by));

/** XXH32 with seed 0, for a length that is a multiple of 4. */
export function xxh32(bytes) {
  const words = new Uint32Array(new Uint8Array(bytes).buffer);
  const lanes = Int32Array.of(P1 + P2, P2, 0, -P1);
  const whole = words.length - (words.length % 4);
  for (let t = 0; t < whole; t++)
    lanes[t % 4] = Math.imul(turn(lanes[t % 4] + Math.imul(words[t], P2), 13), P1);
  const start = whole ? [1, 7, 12, 18].reduce((sum, by, t) => sum + turn(lanes[t], by), 0) : P5;
  let hash = start + bytes.length;
  for (const word of words.subarray(whole)) hash = Math.imul(turn(hash + Math.imul(word, P3), 17), P4);
  hash = Math.imul(hash ^ (hash >>> 15), P2);
  hash = Math.imul(hash ^ (hash >>> 13), P3);
  return (hash ^ (hash >>> 16)) >>> 0;
}

export function mended(bytes) {
  new DataView(bytes.buffer, bytes.byteOffset).setUint32(
    bytes.length - 4,
    xxh32(bytes.subarray(0, -4)),
    true,
  );
  return bytes;
}

const ARRAYS = { t: Uint8Array, i: Int32Array, f: Float32Array, d: Float64Array };
const padded = (length) => (length + 7) & ~7;

/** The fields by name, as strings and typed arrays. */
export function fieldsOf(saved) {
  const bytes = Buffer.from(new Uint8Array(saved).buffer);
  const fields = {};
  for (let left = bytes.readUInt32LE(12), at = 24; left > 0; left--) {
    const [type, letters] = [bytes.toString("latin1", at, at + 1), bytes[at + 1]];
    const values = new ARRAYS[type](
      bytes.buffer,
      at + 8 + padded(letters),
      bytes.readUInt32LE(at + 4),
    ).slice();
    fields[bytes.toString("latin1", at + 8, at + 8 + letters)] =
      type === "t" ? String.fromCharCode(...values) : values;
    at += 8 + padded(letters) + padded(values.byteLength);
  }
  return fields;
}

/** The bytes of such fields. A number stands for one double, and `undefined` for no field. */
export function bytesOf(fields) {
  const pad = (part) => Buffer.concat([part], padded(part.length));
  const present = Object.entries(fields).filter(([, value]) => value !== undefined);
  const parts = present.flatMap(([name, value]) => {
    const text = typeof value === "string";
    const values = text
      ? Uint8Array.from(Buffer.from(value))
      : typeof value === "number"
        ? Float64Array.of(value)
        : value.slice();
    const head = Buffer.alloc(8);
    head.write(Object.keys(ARRAYS).find((type) => values instanceof ARRAYS[type]));
    head[1] = name.length;
    head.writeUInt32LE(values.length, 4);
    return [head, pad(Buffer.from(name)), pad(Buffer.from(values.buffer))];
  });
  const bytes = Buffer.concat([
    pad(Buffer.from("\x89LINSYS\n\x01", "latin1")),
    Buffer.alloc(8),
    ...parts,
    pad(Buffer.from("END\n")),
  ]);
  bytes.writeUInt32LE(present.length, 12);
  bytes.writeUInt32LE(bytes.length, 16);
  return mended(new Uint8Array(bytes));
}
