import { eachEntry, type Stored } from "@linsys/core/internal";

/** Up to this size, every entry gets a mark of its own. */
const SMALL = 16;
const DOTS = 32;
/** By which halves of a character are filled: none, the top, the bottom, both. */
const HALF_BLOCKS = " ▀▄█";

/** A framed picture of where the non-zero entries are. */
export function picture(a: Stored): string[] {
  if (a.rows === 0 || a.cols === 0) return [];
  const [height, width] = [Math.min(a.rows, DOTS), Math.min(a.cols, DOTS)];
  const dots = new Uint8Array((height + 1) * width);
  eachEntry(a, (i, j, re, im) => {
    if (re !== 0 || im !== 0)
      dots[Math.floor((i * height) / a.rows) * width + Math.floor((j * width) / a.cols)] = 1;
  });

  const across = (mark: (at: number) => string, row: number): string[] =>
    Array.from({ length: width }, (_, col) => mark(row * width + col));
  const lines =
    Math.max(height, width) <= SMALL
      ? Array.from(
          { length: height },
          (_, row) => ` ${across((at) => (dots[at] ? "■" : "·"), row).join(" ")} `,
        )
      : Array.from({ length: Math.ceil(height / 2) }, (_, row) =>
          across((at) => HALF_BLOCKS[dots[at] + 2 * dots[at + width]], 2 * row).join(""),
        );
  const edge = "─".repeat(lines[0].length);
  return [`┌${edge}┐`, ...lines.map((line) => `│${line}│`), `└${edge}┘`];
}
