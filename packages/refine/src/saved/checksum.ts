// XXH32 with seed 0: a checksum that most languages have, and that costs less than a copy.

enum Prime {
  First = -1640531535,
  Second = -2048144777,
  Third = -1028477379,
  Fourth = 668265263,
  Fifth = 374761393,
}

/** Bytes in one call of `absorb`, so that V8 compiles it as a whole and its indices stay small. */
const SPAN = 0x10000;

const rotate = (x: number, by: number): number => (x << by) | (x >>> (32 - by));

/** Takes whole stripes of 16 bytes into the four lanes. */
function absorb(lanes: Int32Array, stripes: DataView): void {
  let a = lanes[0];
  let b = lanes[1];
  let c = lanes[2];
  let d = lanes[3];
  for (let p = 0, end = stripes.byteLength | 0; p < end; p += 16) {
    a = Math.imul(rotate(a + Math.imul(stripes.getInt32(p, true), Prime.Second), 13), Prime.First);
    b = Math.imul(rotate(b + Math.imul(stripes.getInt32(p + 4, true), Prime.Second), 13), Prime.First);
    c = Math.imul(rotate(c + Math.imul(stripes.getInt32(p + 8, true), Prime.Second), 13), Prime.First);
    d = Math.imul(rotate(d + Math.imul(stripes.getInt32(p + 12, true), Prime.Second), 13), Prime.First);
  }
  lanes[0] = a;
  lanes[1] = b;
  lanes[2] = c;
  lanes[3] = d;
}

/** The checksum of bytes whose number is a multiple of 4, as an unsigned integer. */
export function checksum({ buffer, byteOffset, length }: Uint8Array): number {
  const whole = length - (length % 16);
  const lanes = Int32Array.of(Prime.First + Prime.Second, Prime.Second, 0, -Prime.First);
  for (let p = 0; p < whole; p += SPAN)
    absorb(lanes, new DataView(buffer, byteOffset + p, Math.min(SPAN, whole - p)));
  const [a, b, c, d] = lanes;
  let hash = (whole ? rotate(a, 1) + rotate(b, 7) + rotate(c, 12) + rotate(d, 18) : Prime.Fifth) + length;
  const rest = new DataView(buffer, byteOffset + whole, length - whole);
  for (let p = 0; p < rest.byteLength; p += 4)
    hash = Math.imul(rotate(hash + Math.imul(rest.getInt32(p, true), Prime.Third), 17), Prime.Fourth);
  hash = Math.imul(hash ^ (hash >>> 15), Prime.Second);
  hash = Math.imul(hash ^ (hash >>> 13), Prime.Third);
  return (hash ^ (hash >>> 16)) >>> 0;
}
