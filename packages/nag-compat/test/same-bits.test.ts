// The routines check nothing, so whatever they leave, after an overflow or a failure too, is the same on every back end.
import { dgbtrf, dpbtrf } from "@linsys/nag-compat";
import { onEachBackend, seeded } from "@linsys/testing";
import { expect, test } from "vitest";

const N = 130;
const WIDTHS = [2, 3, 4, 7, 10, 17];

/** Runs a job on arrays of zeros of both signs, small integers and, now and then, a `rare` number. */
function compare(width, rare, job) {
  for (let seed = 0; seed < 4; seed++) {
    const { plain, ...others } = onEachBackend(() => {
      const next = seeded(seed + 10 * width);
      const number = () => (next() < 0.05 ? rare : [0, -0, -0, 1, -1, 3][Math.floor(6 * next())]);
      return job((rows) => Float64Array.from({ length: rows * N }, number), seed);
    });
    for (const [name, result] of Object.entries(others))
      expect(result, `${name}, seed ${seed}`).toEqual(plain);
  }
}

test.each([2, 1.7e308, Number.POSITIVE_INFINITY, Number.NaN])("dgbtrf with entries of %d", (rare) => {
  for (const width of WIDTHS) {
    compare(width, rare, (band) => {
      const [ab, ipiv] = [band(3 * width + 1), new Int32Array(N)];
      return [dgbtrf(N, N, width, width, ab, 3 * width + 1, ipiv), ipiv, [...ab]];
    });
  }
});

test.each(["L", "U"])("dpbtrf of %s, whole or stopped at a pivot that is not positive", (uplo) => {
  for (const width of WIDTHS) {
    compare(width, 2, (band, seed) => {
      const [ab, failing] = [band(width + 1), [0, 1, 60, N - 1][seed]];
      for (let j = 1; j <= N; j++)
        ab[(j - 1) * (width + 1) + (uplo === "U" ? width : 0)] = j === failing ? -1 : 7 * width;
      expect(dpbtrf(uplo, N, width, ab, width + 1)).toBe(failing);
      return [...ab];
    });
  }
});
