import { copyRun } from "../entries/computed.ts";
import { derived, type Entries, findEntry, Run, type Stored, within } from "../entries/entries.ts";
import { LinsysError } from "../errors.ts";
import { doubles, epsilon } from "../storage/element.ts";
import { modulus } from "../storage/scalar.ts";
import { checkFinite } from "./finite.ts";

function equalReals({ data, start, step, length }: Run, other: Run): boolean {
  const { data: mirror, step: stride } = other;
  let [p, q, rest] = [start | 0, other.start | 0, length | 0];
  for (; rest > 3; rest -= 4, p = (p + (step << 2)) | 0, q = (q + (stride << 2)) | 0) {
    if (data[p] !== mirror[q] || data[(p + step) | 0] !== mirror[(q + stride) | 0]) return false;
    const u = (p + step + step) | 0;
    const v = (q + stride + stride) | 0;
    if (data[u] !== mirror[v] || data[(u + step) | 0] !== mirror[(v + stride) | 0]) return false;
  }
  for (; rest > 0; rest--, p = (p + step) | 0, q = (q + stride) | 0) if (data[p] !== mirror[q]) return false;
  return true;
}

/** Whether a run equals the one across the diagonal, with the imaginary parts of that times `sign`. */
function matches(run: Run, other: Run | undefined, sign: number): boolean {
  const { data, step, length, imaginary } = run;
  if (imaginary === 0 && other?.imaginary === 0) return equalReals(run, other);
  const {
    data: mirror,
    start,
    step: stride,
    imaginary: mirrorSign,
  } = other ?? { data: [0], start: 0, step: 0, imaginary: 0 };
  for (let t = 0, p = run.start, q = start; t < length; t++, p += step, q += stride) {
    if (data[p] !== mirror[q]) return false;
    if ((imaginary && imaginary * data[p + 1]) !== (mirrorSign && sign * mirrorSign * mirror[q + 1]))
      return false;
  }
  return true;
}

/** Whether A = Aᴴ, or A = Aᵀ, exactly. `part` is the band of A outside which it is zero. It stops at the first mismatch. */
export function isSymmetric(a: Stored, hermitian: boolean, part: Entries = a): boolean {
  if (a.isSymmetric) return a.isSymmetric(hermitian);
  let equal = true;
  // A dense matrix has both triangles, so one of them covers every pair.
  const width = Math.max(part.below, part.above);
  within(a, width, "rowStride" in a ? 0 : width).eachRun((run) => {
    const other = a.across?.(run);
    // So does the lower of two diagonals, and a real main diagonal needs no test.
    const seen =
      other && run.rowStep === run.colStep && (run.row < run.col || (run.row === run.col && !a.complex));
    equal &&= seen || matches(run, other, hermitian ? -1 : 1);
  });
  return equal;
}

/**
 * Throws `structure` unless the listed entries equal those across the diagonal but for rounding:
 * |aᵢⱼ − conj(aⱼᵢ)| ≤ √ε · max(|aᵢⱼ|, |aⱼᵢ|, √|aᵢᵢ aⱼⱼ|).
 */
export function checkNearlySymmetric(a: Stored, part: Entries, hermitian: boolean, single: boolean): void {
  const tolerance = Math.sqrt(epsilon(single));
  const sign = hermitian ? -1 : 1;
  const root = (i: number): number => Math.sqrt(modulus(a.re(i, i), a.im(i, i)));
  const found = findEntry(part, (re, im, i, j) => {
    const [u, v] = [a.re(j, i), sign * a.im(j, i)];
    if (re === u && im === v) return false;
    const gap = modulus(re - u, im - v);
    return !(
      Number.isFinite(gap) && gap <= tolerance * Math.max(modulus(re, im), modulus(u, v), root(i) * root(j))
    );
  });
  if (!found) return;
  checkFinite("a", part);
  const [i, j] = found;
  const show = (r: number, c: number): string =>
    `a[${r}][${c}] is ${a.complex ? `{re: ${a.re(r, c)}, im: ${a.im(r, c)}}` : a.re(r, c)}`;
  throw new LinsysError(
    "structure",
    i === j
      ? `${show(i, i)}, but a Hermitian diagonal is real. If A = Aᵀ, use structure: "symmetric".`
      : `a is not ${hermitian && a.complex ? "Hermitian" : "symmetric"}: ${show(i, j)} and ${show(j, i)}. ` +
          "Give uplo to read one triangle only, or solve it as a general matrix.",
  );
}

/** (A + Aᴴ)/2 or (A + Aᵀ)/2, a run at a time. */
export function symmetricPart(a: Stored, part: Entries, hermitian: boolean): Entries {
  const width = a.complex ? 2 : 1;
  const [own, other, mean] = [0, 1, 2].map(() => doubles(a.rows, a.complex));
  const band = Math.max(part.below, part.above);
  return derived(part, band, band, (visit) =>
    part.eachRun((run) => {
      const across = a.across?.(run);
      const { length, row, col, rowStep, colStep } = run;
      const x = copyRun(run, own);
      const y = across && copyRun(across.turned(false, hermitian), other);
      for (let t = 0; t < length; t++) {
        for (let k = 0; k < width; k++) {
          const u = k < x.step ? own[t * x.step + k] : 0;
          const v = y && k < y.step ? other[t * y.step + k] : 0;
          mean[t * width + k] = u === v ? u : u / 2 + v / 2;
        }
      }
      const result = new Run(mean, 0, width, length, row, col, rowStep, colStep, width - 1);
      visit(result);
      if (!across) visit(result.turned(true, hermitian));
    }),
  );
}
