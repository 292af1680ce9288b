// Seeded systems, and the check of an answer. None of it shares code with the solvers.

export interface Shape {
  n: number;
  /** More equations than unknowns make a least-squares problem, which is real and full, with one right-hand side. */
  m?: number;
  /** Diagonals on each side of the main one; all of them by default. */
  bandwidth?: number;
  /** Makes the matrix block diagonal: many small systems of this order in one. */
  block?: number;
  nrhs?: number;
  complex?: boolean;
  hermitian?: boolean;
  /** A positive diagonal that outweighs the rest of its row. */
  dominant?: boolean;
}

/** Uniform numbers in (−1, 1). */
export function randomArray(length: number, seed: number): Float64Array {
  const values = new Float64Array(length);
  for (let i = 0, state = seed; i < length; i++) {
    state = (state + 0x9e3779b9) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    values[i] = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35) / 0x80000001;
  }
  return values;
}

const largest = (x: Float64Array): number => x.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

export class Problem {
  readonly m: number;
  readonly n: number;
  readonly nrhs: number;
  readonly bandwidth: number;
  readonly complex: boolean;
  /** Numbers in one entry. */
  readonly width: number;
  /** Column-major if the matrix is full, otherwise LAPACK's band layout. */
  readonly a: Float64Array;
  /** Column-major. */
  readonly b: Float64Array;
  private readonly full: boolean;
  private norm = 0;

  constructor({
    n,
    m = n,
    block,
    bandwidth = (block ?? m) - 1,
    nrhs = 1,
    complex = false,
    hermitian,
    dominant,
  }: Shape) {
    [this.m, this.n, this.nrhs, this.bandwidth, this.complex] = [m, n, nrhs, bandwidth, complex];
    this.width = complex ? 2 : 1;
    this.full = bandwidth === m - 1;
    this.a = randomArray(n * (this.full ? m : 2 * bandwidth + 1) * this.width, 1);
    this.b = randomArray(m * nrhs * this.width, 2);
    const { a } = this;
    let sum = 0;
    this.forEach((i, j, p) => {
      if (block && Math.floor(i / block) !== Math.floor(j / block)) a[p] = 0;
      if (hermitian && i <= j) a[p] = a[this.at(j, i)];
      if (hermitian && i <= j && complex) a[p + 1] = i === j ? 0 : -a[this.at(j, i) + 1];
      if (dominant && i === j) a[p] += 2 * this.width * bandwidth + 2;
      sum += Math.abs(a[p]);
    });
    this.norm = (sum * this.width) / n;
  }

  /** The slot of entry (i, j) in `a`. */
  at(i: number, j: number): number {
    return (this.full ? i + j * this.m : this.bandwidth * (2 * j + 1) + i) * this.width;
  }

  forEach(visit: (i: number, j: number, slot: number) => void): void {
    const { m, n, bandwidth } = this;
    for (let j = 0; j < n; j++) {
      for (let i = Math.max(0, j - bandwidth); i < m && i <= j + bandwidth; i++) visit(i, j, this.at(i, j));
    }
  }

  /** The matrix in `count` entries of another layout. `place` gives a negative index to leave an entry out. */
  store(count: number, place: (i: number, j: number) => number): Float64Array {
    const { a, width } = this;
    const stored = new Float64Array(count * width);
    this.forEach((i, j, p) => {
      const q = place(i, j) * width;
      for (let part = 0; q >= 0 && part < width; part++) stored[q + part] = a[p + part];
    });
    return stored;
  }

  /** The entries A[i][i + k]. */
  diagonal(k: number): Float64Array {
    return this.store(this.n - Math.abs(k), (i, j) => (j - i === k ? Math.min(i, j) : -1));
  }

  /** One triangle, column by column. */
  packed(lower: boolean): Float64Array {
    const { n } = this;
    return this.store((n * (n + 1)) / 2, (i, j) => {
      if (lower) return i < j ? -1 : i + (j * (2 * n - j - 1)) / 2;
      return i > j ? -1 : i + (j * (j + 1)) / 2;
    });
  }

  /** The diagonal blocks, one after another. */
  blocks(size: number, order: "row-major" | "column-major"): Float64Array {
    return this.store(this.n * size, (i, j) => {
      if (Math.floor(i / size) !== Math.floor(j / size)) return -1;
      return order === "row-major" ? i * size + (j % size) : j * size + (i % size);
    });
  }

  /** A real diagonal block, or the whole matrix, as arrays of rows. */
  rows(from = 0, order = this.n): number[][] {
    return Array.from({ length: order + this.m - this.n }, (_, i) =>
      Array.from({ length: order }, (_, j) => this.a[this.at(from + i, from + j)]),
    );
  }

  /** Throws unless A X = B to within rounding. Many columns are checked through one random combination. */
  check(solution: ArrayLike<number>, rightSide: ArrayLike<number> = this.b, epsilon = Number.EPSILON): void {
    const { a, n, bandwidth, complex } = this;
    if (this.m > n) {
      this.checkFit(solution);
      return;
    }
    const [x, residual] = [this.combine(solution), this.combine(rightSide)];
    const scale = this.norm * largest(x) + largest(residual);
    for (let j = 0; j < n; j++) {
      const [top, end] = [Math.max(0, j - bandwidth), Math.min(n, j + bandwidth + 1)];
      for (let i = top, p = this.at(top, j); i < end; i++) {
        if (complex) {
          residual[2 * i] -= a[p] * x[2 * j] - a[p + 1] * x[2 * j + 1];
          residual[2 * i + 1] -= a[p] * x[2 * j + 1] + a[p + 1] * x[2 * j];
          p += 2;
        } else residual[i] -= a[p++] * x[j];
      }
    }
    const ratio = largest(residual) / (scale * Math.sqrt(2 * bandwidth + 1) * epsilon);
    if (!(ratio < 30)) throw new Error(`wrong answer: the residual ratio is ${ratio}`);
  }

  /** Throws unless b − A x is orthogonal to every column of A, to within rounding. */
  private checkFit(x: ArrayLike<number>): void {
    const { a, m, n } = this;
    const residual = this.b.slice();
    for (let j = 0; j < n; j++) for (let i = 0; i < m; i++) residual[i] -= a[i + j * m] * x[j];
    for (let j = 0; j < n; j++) {
      let product = 0;
      for (let i = 0; i < m; i++) product += a[i + j * m] * residual[i];
      // The entries of A and b are below 1, so m bounds the product of their lengths.
      const ratio = Math.abs(product) / (m * Number.EPSILON);
      if (!(ratio < 30)) throw new Error(`wrong answer: the orthogonality ratio is ${ratio}`);
    }
  }

  private combine(columns: ArrayLike<number>): Float64Array {
    const length = this.n * this.width;
    const sum = new Float64Array(length);
    for (const [j, weight] of randomArray(this.nrhs, 3).entries()) {
      for (let i = 0; i < length; i++) sum[i] += weight * columns[i + j * length];
    }
    return sum;
  }
}
