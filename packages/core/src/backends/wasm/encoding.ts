// Bytes as printable text. A byte is always written the same way, unlike in base64, so gzip finds the repeats of the
// binary, and it takes a third less room in a bundle.

const FIRST_CHARACTER = 35;
/** A byte is one digit below BASE. A digit of BASE or BASE + 1 before that adds BASE to it, once or twice. */
const BASE = 88;

export function encode(bytes: Uint8Array): string {
  const digit = (value: number): string => String.fromCharCode(FIRST_CHARACTER + value);
  const prefix = (byte: number): string => (byte < BASE ? "" : digit(BASE - 1 + Math.floor(byte / BASE)));
  return Array.from(bytes, (byte) => prefix(byte) + digit(byte % BASE)).join("");
}

export function decode(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  let length = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - FIRST_CHARACTER;
    if (digit < BASE) bytes[length++] += digit;
    else bytes[length] = BASE * (digit - BASE + 1);
  }
  return bytes.subarray(0, length);
}
