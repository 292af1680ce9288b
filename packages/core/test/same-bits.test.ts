// Every kernel gives the same bits in plain TypeScript, in WASM and on each instruction set of the addon.
import { createHash } from "node:crypto";
import { bandColumns, fullColumns, newView, packedColumns } from "@linsys/core/internal";
import { everyKernel, onEachBackend, onKernels, seeded, TYPES } from "@linsys/testing";
import { describe, expect, test } from "vitest";

const SIZES = [1, 2, 3, 4, 5, 7, 8, 9, 13, 16, 17, 23, 24, 25, 31, 33, 47, 49, 63, 64];
const DOUBLE = { complex: false, single: false };

/** Seeded operands for one case. They lie in the workspace or in ordinary arrays, with other numbers all around. */
function operands(space, type, seed, inside = false) {
  const next = seeded(seed);
  const pick = (list) => list[Math.floor(next() * list.length)];
  const rooms = [];
  const outside = next() < 0.3 && !inside;
  const rough = next() < 0.15 || (inside && seed % 2 === 0);
  // Small integers give ties, zero pivots and signed zeros.
  const number = () => (rough ? pick([0, -0, 1, -1, 2]) : 2 * next() - 1);
  const columns = (rows, cols, own = type) => {
    const room = outside ? newView(own, rows + 3, cols + 1) : space.matrix(own, rows + 3, cols + 1);
    for (let j = 0; j <= cols; j++) for (let i = 0; i < room.rows; i++) room.set(i, j, number(), number());
    rooms.push(room);
    return room.block(1, 0, rows, cols);
  };
  const anyLayout = (rows, cols, own = type) => {
    const turned = next() < 0.5;
    return columns(turned ? cols : rows, turned ? rows : cols, own)
      .transposed(turned)
      .reversed(next() < 0.3, next() < 0.3);
  };
  return {
    next,
    pick,
    columns,
    anyLayout,
    size: () => pick(SIZES),
    flag: () => next() < 0.5,
    read: (...shape) => (next() < 0.4 ? anyLayout(...shape).conjugated() : anyLayout(...shape)),
    pivots: (count, rows) =>
      Int32Array.from({ length: count }, (_, i) => i + 1 + Math.floor(next() * (rows(i) - i))),
    /** Every number of every operand, with all NaNs alike. */
    contents: () =>
      rooms.map((room) => {
        const values = new Float64Array(2 * room.rows * room.cols);
        for (let j = 0, p = 0; j < room.cols; j++)
          for (let i = 0; i < room.rows; i++)
            for (const x of [room.re(i, j), room.im(i, j)]) values[p++] = x === x + 0 ? x : 42;
        return createHash("sha1").update(values).digest("hex");
      }),
  };
}

function strengthen(a, amount) {
  for (let i = 0; i < Math.min(a.rows, a.cols); i++) a.data[a.at(i, i)] += amount;
  return a;
}

const CASES = {
  addProduct(kernels, { size, pick, anyLayout, read }) {
    const [m, n, k] = pick([
      [size(), size(), size()],
      [size(), size(), size()],
      [size(), 1, size()],
      [pick([97, 193, 390]), size(), pick([1, 5])],
      [size(), pick([3, 9]), pick([256, 257, 513])],
      [pick([3, 50]), pick([513, 1030, 2020]), 2],
    ]);
    kernels.addProduct(
      anyLayout(m, n),
      read(m, k),
      read(k, n),
      pick([1, -1, 0.3]),
      pick([undefined, "lower", "upper"]),
    );
  },

  subtractDots(kernels, { size, pick, flag, columns, anyLayout }) {
    const [m, n, k] = [pick([1, 2, 3, 4, 7, 9]), size(), pick([size(), size(), 1024, 1025, 2100])];
    const a = columns(k, m);
    kernels.subtractDots(anyLayout(m, n), flag() ? a.conjugated() : a, columns(k, n));
  },

  solveLower(kernels, { size, pick, flag, anyLayout, read }) {
    const n = pick([size(), size(), 127, 128]);
    const l = strengthen(read(n, n), 4);
    if (flag()) for (let i = 0; i < n; i += 2) l.set(i, i, 3);
    kernels.solveLower(l, anyLayout(n, size()), flag());
  },

  substitute(kernels, { size, pick, flag, columns, pivots }, type) {
    const [n, upper, kind] = [pick([size(), size(), 300]), flag(), pick(["full", "band", "packed"])];
    const width = kind === "band" ? Math.min(n - 1, size()) : n - 1;
    let t =
      kind === "full"
        ? fullColumns(columns(n, n))
        : bandColumns(columns(width + 1, n), n, upper ? 0 : width, upper ? width : 0);
    if (kind === "packed") {
      const room = columns((n * (n + 1)) / 2, 1);
      t = packedColumns(room.data.subarray(room.offset), type.complex, n, upper);
    }
    strengthen(t, 4);
    const swaps = !upper && flag() ? pivots(n, (i) => Math.min(n, i + width + 1)) : undefined;
    for (let j = 0; swaps && j < n - 2; j += 5) if (swaps[j] > j + 1) swaps[j] *= -1;
    const from = flag() ? 0 : n >> 2;
    const sweep = {
      upper,
      transpose: pick([false, true, "conjugate"]),
      unitDiagonal: flag(),
      from,
      to: n - from,
      swaps,
    };
    kernels.substitute(t, columns(n, 1), sweep);
  },

  factorPanel(kernels, { size, pick, columns }) {
    const [n, pivots] = [pick([1, 2, 7, 8, 15, 16]), new Int32Array(20)];
    return [kernels.factorPanel(columns(n + pick([0, size(), size(), 4200]), n), pivots, 3), [...pivots]];
  },

  factorCholesky(kernels, { size, pick, flag, columns }) {
    const n = size();
    return kernels.factorCholesky(strengthen(columns(n, n), pick([n, n, 3])).transposed(flag()));
  },

  factorLdlPanel(kernels, { size, pick, flag, columns }) {
    const [n, backward, swaps] = [pick([size(), 130]), flag(), new Int32Array(70)];
    const steps = n > 64 ? 48 : n;
    const [a, w] = [columns(n, n), columns(n, Math.min(n, steps + 1))].map((view) =>
      view.reversed(backward, backward),
    );
    return [kernels.factorLdlPanel(a, w, steps, flag(), swaps), [...swaps]];
  },

  swapRows(kernels, { size, pick, flag, anyLayout, pivots }) {
    const [m, n] = pick([
      [size(), size()],
      [150, 150],
    ]);
    kernels.swapRows(
      anyLayout(m, n),
      pivots(m, () => m),
      m >> 2,
      m,
      flag(),
    );
  },

  swap(kernels, { size, anyLayout }) {
    const shape = [size(), size()];
    kernels.swap(anyLayout(...shape), anyLayout(...shape));
  },

  largest(kernels, { size, flag, next, columns }) {
    const x = columns(size() + (flag() ? 64 : 0), 1);
    if (flag()) x.set(Math.floor(next() * x.rows), 0, Number.NaN);
    return kernels.largest(x);
  },

  scale: (kernels, { size, next, flag, columns }, type) =>
    kernels.scale(columns(size(), size()), next(), type.complex && flag() ? next() : 0),

  divide: (kernels, { size, next, pick, flag, columns }, type) =>
    kernels.divide(
      columns(size(), size()),
      next() * pick([1, type.single ? 3e38 : 1e308]),
      type.complex && flag() ? next() : 0,
    ),

  copy(kernels, { size, pick, flag, anyLayout, read }, type) {
    const shape = [pick([size(), 140]), pick([size(), 140])];
    kernels.copy(anyLayout(...shape), read(...shape, { complex: type.complex, single: flag() }));
  },
};

const IN_DOUBLE = {
  scaleLines(kernels, { size, columns }) {
    const [m, n] = [size(), size()];
    const [rows, cols] = [columns(m, 1, DOUBLE), columns(n, 1, DOUBLE)];
    for (const scales of [rows, cols])
      for (let i = 0; i < scales.rows; i++) scales.set(i, 0, 3 + scales.re(i, 0));
    kernels.scaleLines(columns(m, n), rows, cols);
  },

  addLineSums(kernels, { size, pick, flag, columns }) {
    const a = columns(pick([size(), 1100]), size()).transposed(flag());
    kernels.addLineSums(a, columns(a.rows, 1, DOUBLE), columns(a.cols, 1, DOUBLE));
  },

  subtractWithSizes(kernels, { size, pick, flag, columns }) {
    const [a, parts] = [columns(pick([size(), 1100]), size()).transposed(flag()), pick([1, 2])];
    kernels.subtractWithSizes(
      columns(a.rows, parts + 1),
      flag() ? a.conjugated() : a,
      columns(a.cols, parts),
    );
  },
};

describe.each(TYPES)("in $name", (type) => {
  test.each(Object.entries(type.single ? CASES : { ...CASES, ...IN_DOUBLE }))("%s", (_, run) => {
    for (let seed = 0; seed < 48; seed++) {
      const outcome = () =>
        onKernels((space) => {
          const given = operands(space, type, seed);
          return [run(everyKernel(space), given, type), given.contents()];
        });
      const { plain, ...others } = onEachBackend(outcome, 1 + (seed % 3));
      for (const [name, result] of Object.entries(others))
        expect(result, `${name}, seed ${seed}`).toEqual(plain);
    }
  });
});

// These are for real double precision in the workspace, and have no plain form.
const NARROW = {
  eliminateBand(kernels, { size, pick, columns }) {
    const [kl, ku, steps, pivots] = [size(), pick([0, size()]), size(), new Int32Array(70)];
    const n = steps + kl + ku + 1;
    const a = bandColumns(columns(2 * kl + ku + 1, n), n, kl, kl + ku).view();
    return [kernels.eliminateBand(a, kl, ku, 0, steps, pivots, 3), [...pivots]];
  },

  choleskyBand(kernels, { size, pick, flag, columns }) {
    const [width, steps, upper] = [size(), size(), flag()];
    const n = steps + width + 1;
    const a = bandColumns(columns(width + 1, n), n, upper ? 0 : width, upper ? width : 0);
    return kernels.choleskyBand(strengthen(a, pick([4 * width, 4 * width, 3])).view(), width, upper, steps);
  },

  solveSystems(kernels, { pick, columns }) {
    const [n, count] = [pick([1, 2, 3, 4, 5, 7, 8, 9, 16]), pick([8, 16, 40])];
    return kernels.solveSystems(columns(count * n * n, 1), columns(count * n, 1), n);
  },
};

test.each(Object.entries(NARROW))("%s", (_, run) => {
  for (let seed = 0; seed < 96; seed++) {
    const outcome = (name) =>
      name === "plain" ||
      onKernels((space) => {
        const given = operands(space, DOUBLE, seed, true);
        return [run(everyKernel(space), given), given.contents()];
      });
    const { plain, wasm, ...others } = onEachBackend(outcome);
    expect([undefined, false]).not.toContain(wasm[0]);
    for (const [name, result] of Object.entries(others))
      expect(result, `${name}, seed ${seed}`).toEqual(wasm);
  }
});
