// Real uses, each against an answer that is known in closed form.
import { expect, test } from "vitest";
import { factor, multiply, solve, tridiagonal, vector } from "../src/index.ts";

const filled = (length: number, value: number) => new Float64Array(length).fill(value);

test("a periodic cubic spline through a sine", () => {
  const n = 64;
  const h = (2 * Math.PI) / n;
  const y = Float64Array.from({ length: n }, (_, i) => Math.sin(i * h));
  // The second derivatives m satisfy m[i − 1] + 4 m[i] + m[i + 1] = 6 (y[i − 1] − 2 y[i] + y[i + 1]) ÷ h².
  const a = tridiagonal({
    lower: filled(n - 1, 1),
    diagonal: filled(n, 4),
    upper: filled(n - 1, 1),
    topRight: 1,
    bottomLeft: 1,
  });
  const m = solve(
    a,
    y.map((value, i) => (6 * (y[(i + n - 1) % n] - 2 * value + y[(i + 1) % n])) / (h * h)),
  );

  const gain = (6 * (Math.cos(h) - 1)) / (h * h * (2 + Math.cos(h)));
  for (let i = 0; i < n; i++) {
    expect(m[i]).toBeCloseTo(gain * y[i], 11);
    const next = (i + 1) % n;
    const midway = (y[i] + y[next]) / 2 - (h * h * (m[i] + m[next])) / 16;
    expect(Math.abs(midway - Math.sin((i + 0.5) * h))).toBeLessThan((5 / 384) * h ** 4);
  }
});

test("Crank-Nicolson steps for the heat equation", () => {
  const [n, dt, steps] = [199, 1e-4, 1000];
  const h = 1 / (n + 1);
  const r = dt / (2 * h * h);
  const half = (s: number) =>
    tridiagonal({ lower: filled(n - 1, -s), diagonal: filled(n, 1 + 2 * s), upper: filled(n - 1, -s) });
  const implicit = factor(half(r), { structure: "positive-definite" });
  const explicit = half(-r);
  const start = Float64Array.from({ length: n }, (_, i) => Math.sin(Math.PI * (i + 1) * h));
  const u = start.slice();
  for (let step = 0; step < steps; step++) implicit.solve(multiply(explicit, u, { out: u }), { out: u });

  // A sine is an eigenvector of both halves of a step.
  const s = 4 * r * Math.sin((Math.PI * h) / 2) ** 2;
  for (let i = 0; i < n; i++) {
    expect(u[i]).toBeCloseTo(((1 - s) / (1 + s)) ** steps * start[i], 11);
    expect(u[i]).toBeCloseTo(Math.exp(-(Math.PI ** 2) * dt * steps) * start[i], 4);
  }
});

test("Crank-Nicolson steps for the Schrödinger equation", () => {
  // A free wave packet, i ψₜ = −ψₓₓ ÷ 2, that starts at x = 0 with width 1 and speed 1.
  const [n, h, dt, steps] = [2001, 0.02, 0.005, 400];
  const x = (i: number) => (i - (n - 1) / 2) * h;
  const r = dt / (4 * h * h);
  const half = (s: number) => {
    const side = Array(n - 1).fill({ re: 0, im: -s });
    return tridiagonal({ lower: side, diagonal: Array(n).fill({ re: 1, im: 2 * s }), upper: side });
  };
  const [implicit, explicit] = [factor(half(r)), half(-r)];
  const density = (at: number, variance: number) =>
    Math.exp(-(at * at) / (2 * variance)) / Math.sqrt(2 * Math.PI * variance);
  const psi = vector(new Float64Array(2 * n), { complex: true });
  for (let i = 0; i < n; i++) {
    const size = Math.sqrt(density(x(i), 1));
    psi.set(i, { re: size * Math.cos(x(i)), im: size * Math.sin(x(i)) });
  }
  for (let step = 0; step < steps; step++)
    implicit.solve(multiply(explicit, psi, { out: psi }), { out: psi });

  const t = dt * steps;
  const found = psi.toArray().map(({ re, im }) => re * re + im * im);
  expect(h * found.reduce((sum, value) => sum + value)).toBeCloseTo(1, 11);
  for (let i = 0; i < n; i++) expect(found[i]).toBeCloseTo(density(x(i) - t, 1 + (t * t) / 4), 3);
});
