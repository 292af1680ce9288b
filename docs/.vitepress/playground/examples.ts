/** A system as text, or else one that worker/generate.ts builds. */
export interface Example {
  title: string;
  a?: string;
  b?: string;
}

export const EXAMPLES: Record<string, Example> = {
  network: {
    title: "Resistor network: CSV with labels",
    a: [
      "node, in, top, mid, low, out",
      "in, 1.6, -0.5, -0.1, 0, 0",
      "top, -0.5, 1.2, -0.2, 0, -0.5",
      "mid, -0.1, -0.2, 0.95, -0.4, -0.25",
      "low, 0, 0, -0.4, 1.5, -0.1",
      "out, 0, -0.5, -0.25, -0.1, 1.05",
    ].join("\n"),
    b: "12, 0, 0, 0, 0",
  },
  filter: {
    title: "RC ladder: complex numbers",
    a: [
      "2+1i  -1     0     0",
      "-1    2+1i  -1     0",
      " 0    -1    2+1i  -1",
      " 0     0    -1    1+1i",
    ].join("\n"),
    b: "1 0 0 0",
  },
  saddle: {
    title: "Saddle point: Matrix Market",
    a: [
      "%%MatrixMarket matrix coordinate real symmetric",
      "4 4 6",
      ...["1 1 2", "2 2 4", "3 3 8", "4 1 1", "4 2 1", "4 3 1"],
    ].join("\n"),
    b: "0 0 0 7",
  },
  stopping: {
    title: "Stopping distance: a least-squares fit",
    a: [
      "one, speed, speed², distance",
      ...[6.1, 10.9, 15.2, 22.4, 28.1, 37.3, 44.6, 55.9, 65.2, 78.3, 89.5, 104.8].map((distance, k) => {
        const speed = 20 + 10 * k;
        return `1, ${speed}, ${speed * speed}, ${distance}`;
      }),
    ].join("\n"),
  },
  random: { title: "Random dense matrix, n = 1,000" },
  large: { title: "Random dense matrix, n = 4,000" },
  plate: { title: "Heat in a plate: band, n = 1,600" },
  mesh: { title: "Plate with holes: sparse mesh, n ≈ 20,000" },
  string: { title: "Driven string: tridiagonal, n = 1,000,000" },
  hilbert: { title: "Hilbert matrix: ill-conditioned, n = 14" },
};
