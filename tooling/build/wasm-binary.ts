// The little that the build needs to know of the WASM binary format.

/** An unsigned LEB128 number, and where the next item starts. */
function readNumber(binary: Uint8Array, at: number): [value: number, next: number] {
  let value = 0;
  for (let shift = 0; ; shift += 7) {
    value += (binary[at] & 0x7f) << shift;
    if (binary[at++] < 0x80) return [value, at];
  }
}

/** The first and the end byte of each function's code. */
function functionBodies(binary: Uint8Array): [number, number][] {
  const CODE_SECTION = 10;
  let at = 8;
  while (binary[at] !== CODE_SECTION) {
    const [size, start] = readNumber(binary, at + 1);
    at = start + size;
  }
  let [count, next] = readNumber(binary, readNumber(binary, at + 1)[1]);
  return Array.from({ length: count }, () => {
    const [size, start] = readNumber(binary, next);
    next = start + size;
    return [start, next];
  });
}

/** "f32x4.mul, local.get, f32x4.add", and the same for f64x2. */
const MULTIPLY_ADD = /\xfd\xe6.\x20[^\x80-\xff]\xfd\xe4.|\xfd\xf2.\x20[^\x80-\xff]\xfd\xf0./gs;

/**
 * Where the tiles of assembly/tile.ts multiply and add, which is where `fused` patches the code. They are known by
 * their eight and four sums, in each of two precisions; the build fails if the compiler has left anything else.
 */
export function findMultiplyAdds(binary: Uint8Array): number[] {
  const text = Buffer.from(binary).toString("latin1");
  const tiles = functionBodies(binary)
    .map(([start, end]) =>
      [...text.slice(start, end).matchAll(MULTIPLY_ADD)].map(({ index }) => start + index),
    )
    .filter((places) => places.length > 0);
  const counts = tiles.map((places) => places.length).sort();
  if (counts.join() !== "4,4,8,8")
    throw new Error(`Expected tiles of 4, 4, 8 and 8 multiply-adds, not ${counts}.`);
  return tiles.flat();
}

/** The binary with an empty custom section of this name at its end. */
export function withMark(binary: Uint8Array, name: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from([...binary, 0, name.length + 1, name.length, ...Buffer.from(name)]);
}
