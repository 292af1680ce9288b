import { bandColumns } from "@linsys/core/internal";
import { oracle, viewOf } from "@linsys/testing";

const NOTHING = { re: Number.NaN, im: Number.NaN };

/** LAPACK's band array, with `fill` rows on top. Whatever is not an entry of the band is NaN. */
export function bandOf(type, a: oracle.Rows, cols: number, kl: number, ku: number, fill = 0) {
  const store = oracle.build(fill + kl + ku + 1, cols, (r, j) =>
    r < fill ? NOTHING : (a[r - fill - ku + j]?.[j] ?? NOTHING),
  );
  return bandColumns(viewOf(type, store, cols), a.length, kl, fill + ku);
}

/** How many entries lie within the bandwidths, and how many elements of the array are numbers. */
export function counts(band): [inside: number, numbers: number] {
  let inside = 0;
  for (let j = 0; j < band.cols; j++) inside += Math.max(0, band.end(j) - band.first(j));
  return [inside, band.data.filter((x) => !Number.isNaN(x)).length / (band.complex ? 2 : 1)];
}
