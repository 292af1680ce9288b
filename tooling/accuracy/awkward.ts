// Six families of small systems whose entries span many orders of magnitude, and whose b is about half zeros.
import { abs, build, conj, minus, plus, type Rows, times, type Z, z } from "../testing/oracle.ts";
import { seeded } from "../testing/random.ts";

/** Seeded draws for one system of order n. */
interface Draw {
  n: number;
  next(): number;
  /** A size that is log-uniform over 10^±reach. */
  size(reach: number): number;
  /** That size, with a random sign or phase. */
  entry(reach: number): Z;
}

/** An entry over 10^±12 with this chance, and otherwise zero. */
const sometimes = ({ next, entry }: Draw, chance: number): Z => (next() < chance ? entry(12) : z(0));

export const FAMILIES: Record<string, (draw: Draw) => Rows> = {
  triangles(draw) {
    const upper = draw.next() < 0.5;
    return build(draw.n, draw.n, (i, j) => sometimes(draw, i === j ? 1 : i < j === upper ? 0.7 : 0));
  },

  scattered: (draw) => build(draw.n, draw.n, (i, j) => sometimes(draw, j === (i + 1) % draw.n ? 1 : 1 / 3)),

  tridiagonal: (draw) => build(draw.n, draw.n, (i, j) => sometimes(draw, Math.abs(i - j) <= 1 ? 0.9 : 0)),

  "saddle points"(draw) {
    const { n } = draw;
    const lower = build(n, n, (i, j) => sometimes(draw, i !== j ? 0.7 : +(2 * i < n)));
    return build(n, n, (i, j) => (i === j ? lower[i][i].re : i > j ? lower[i][j] : conj(lower[j][i])));
  },

  "mixed units"({ n, next, size, entry }) {
    const [rows, cols] = [0, 1].map(() => Array.from({ length: n }, () => size(25)));
    return build(n, n, (i, j) => {
      const core = i === j ? n * (1 + next()) : next() * (next() < 0.4 ? 1e-15 : 1);
      return times(entry(0), z(rows[i] * core * cols[j]));
    });
  },

  circuits({ n, next, entry }) {
    const a = build(n, n, (i, j) => (i === j ? 1e-12 : 0));
    for (let branches = Math.ceil(1.5 * n * next()); branches > 0; branches--) {
      const i = Math.floor(n * next());
      const j = (i + 1 + Math.floor((n - 1) * next())) % n;
      const drawn = entry(3.5);
      const admittance = drawn.im === 0 ? z(abs(drawn)) : { re: Math.abs(drawn.re), im: drawn.im };
      const kind = next();
      if (kind < 0.2) a[i][i] = plus(a[i][i], admittance);
      else if (kind < 0.45) a[i][j] = plus(a[i][j], admittance);
      else
        for (const [p, q] of [
          [i, j],
          [j, i],
        ])
          [a[p][p], a[p][q]] = [plus(a[p][p], admittance), minus(a[p][q], admittance)];
    }
    return a;
  },
};

/** A system of a family, of order 2 to 8. */
export function awkwardSystem(family: string, complex: boolean, seed: number): { a: Rows; b: Z[] } {
  const next = seeded(seed);
  const size = (reach: number): number => 10 ** (reach * (2 * next() - 1));
  const entry = (reach: number): Z => {
    const [modulus, angle] = [size(reach), 2 * Math.PI * next()];
    return complex
      ? { re: modulus * Math.cos(angle), im: modulus * Math.sin(angle) }
      : z(angle < Math.PI ? modulus : -modulus);
  };
  const n = 2 + Math.floor(7 * next());
  const a = FAMILIES[family]({ n, next, size, entry });
  const [reach, driven] = [next() < 0.5 ? 1 : 12, Math.floor(n * next())];
  return { a, b: a.map((_, i) => (i === driven || next() < 0.45 ? entry(reach) : z(0))) };
}
