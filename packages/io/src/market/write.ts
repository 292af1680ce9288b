import { eachEntry, type Stored } from "@linsys/core/internal";
import { formatReal } from "../numbers.ts";

function banner(layout: string, a: Stored): string {
  return `%%MatrixMarket matrix ${layout} ${a.complex ? "complex" : "real"} general`;
}

function value(a: Stored, re: number, im: number): string {
  return a.complex ? `${formatReal(re)} ${formatReal(im)}` : formatReal(re);
}

/** The lines of an array file. */
export function* writeArray(a: Stored): Generator<string> {
  yield banner("array", a);
  yield `${a.rows} ${a.cols}`;
  for (let j = 0; j < a.cols; j++) {
    for (let i = 0; i < a.rows; i++) yield value(a, a.re(i, j), a.im(i, j));
  }
}

/** The lines of a coordinate file, which lists the non-zero entries of a matrix stored by diagonals. */
export function* writeCoordinates(a: Stored): Generator<string> {
  const offsets = new Set<number>();
  let count = 0;
  eachEntry(a, (i, j, re, im) => {
    if (re === 0 && im === 0) return;
    offsets.add(i - j);
    count++;
  });
  const downColumn = [...offsets].sort((k, l) => k - l);

  yield banner("coordinate", a);
  yield `${a.rows} ${a.cols} ${count}`;
  for (let j = 0; j < a.cols; j++) {
    for (const offset of downColumn) {
      const i = j + offset;
      if (i < 0 || i >= a.rows) continue;
      const [re, im] = [a.re(i, j), a.im(i, j)];
      if (re !== 0 || im !== 0) yield `${i + 1} ${j + 1} ${value(a, re, im)}`;
    }
  }
}
