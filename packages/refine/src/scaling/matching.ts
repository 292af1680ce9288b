// A transversal with the largest product, and the scaling under which it is 1 and no entry is larger (Olschowka and
// Neumaier 1996; Duff and Koster 2001). It is an assignment problem on −log₂|aᵢⱼ|, solved by shortest augmenting paths.
import {
  type Entries,
  eachEntry,
  exponentOf,
  powerOfTwo,
  type Scaling,
  type Storage,
  timesPowerOfTwo,
  type Workspace,
} from "@linsys/core/internal";

/** Costs count sixteenths of a power of two. They are integers, so that equal paths tie exactly. */
const STEPS = 16;

/** −16 log₂|x| for x ≠ 0, with the logarithm straight between powers of two. Math.log rounds differently between engines. */
export function costOf(size: number): number {
  const exponent = exponentOf(size);
  return -STEPS * exponent - Math.floor(STEPS * (timesPowerOfTwo(size, -exponent) - 1));
}

/** The costs of the non-zero entries of a square matrix, column by column. */
export interface Costs {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  readonly costs: Int32Array;
}

/** rowPrices[i] + colPrices[j] ≤ the cost of (i, j), with equality where j = colOf[i]. */
export interface Matching {
  readonly colOf: Int32Array;
  readonly rowPrices: Float64Array;
  readonly colPrices: Float64Array;
  /** A column that no transversal can include, or −1. The rest is then unfinished. */
  readonly unmatched: number;
}

function costsOf(space: Workspace, a: Entries): Costs {
  const n = a.cols;
  const starts = space.integers(n + 2).fill(0);
  eachEntry(a, (_i, j, re, im) => {
    if (re !== 0 || im !== 0) starts[j + 2]++;
  });
  for (let j = 2; j <= n + 1; j++) starts[j] += starts[j - 1];
  const [rows, costs] = [space.integers(starts[n + 1]), space.integers(starts[n + 1])];
  eachEntry(a, (i, j, re, im) => {
    if (re === 0 && im === 0) return;
    rows[starts[j + 1]] = i;
    costs[starts[j + 1]++] = costOf(Math.max(Math.abs(re), Math.abs(im)));
  });
  return { starts, rows, costs };
}

/** A binary heap of rows, the nearest first, in which a row can move up. */
class Frontier {
  size = 0;
  private readonly heap: Int32Array;
  /** Where each row stands in it. */
  private readonly places: Int32Array;

  constructor(
    space: Workspace,
    private readonly distances: Float64Array,
  ) {
    this.heap = space.integers(distances.length);
    this.places = space.integers(distances.length);
  }

  /** For a row that is new, or whose distance has fallen. */
  raise(row: number, isNew: boolean): void {
    const { heap, places, distances } = this;
    let at = isNew ? this.size++ : places[row];
    for (; at > 0 && distances[heap[(at - 1) >> 1]] > distances[row]; at = (at - 1) >> 1) {
      heap[at] = heap[(at - 1) >> 1];
      places[heap[at]] = at;
    }
    heap[at] = row;
    places[row] = at;
  }

  pop(): number {
    const { heap, places, distances } = this;
    const [nearest, last] = [heap[0], heap[--this.size]];
    let at = 0;
    for (let child = 1; child < this.size; at = child, child = 2 * at + 1) {
      if (child + 1 < this.size && distances[heap[child + 1]] < distances[heap[child]]) child++;
      if (distances[heap[child]] >= distances[last]) break;
      heap[at] = heap[child];
      places[heap[at]] = at;
    }
    heap[at] = last;
    places[last] = at;
    return nearest;
  }
}

/** The cheapest transversal of a matrix of order n. Its arrays lie in the workspace. */
export function matchColumns(space: Workspace, n: number, { starts, rows, costs }: Costs): Matching {
  const FAR = Number.POSITIVE_INFINITY;
  const [colOf, rowOf, cameFrom, seen] = [0, 1, 2, 3].map(() => space.integers(n).fill(-1));
  const [rowPrices, colPrices, distances] = [0, 1, 2].map(() => space.doubles(n).fill(FAR));
  for (let p = 0; p < starts[n]; p++) rowPrices[rows[p]] = Math.min(rowPrices[rows[p]], costs[p]);
  // Each column takes a free row among its cheapest, the diagonal if it can.
  for (let j = 0; j < n; j++) {
    for (let p = starts[j]; p < starts[j + 1]; p++)
      colPrices[j] = Math.min(colPrices[j], costs[p] - rowPrices[rows[p]]);
    for (let p = starts[j]; p < starts[j + 1]; p++) {
      const i = rows[p];
      if (colOf[i] < 0 && costs[p] - rowPrices[i] === colPrices[j] && (rowOf[j] < 0 || i === j)) rowOf[j] = i;
    }
    if (rowOf[j] >= 0) colOf[rowOf[j]] = j;
  }

  const frontier = new Frontier(space, distances);
  for (let first = 0; first < n; first++) {
    if (rowOf[first] >= 0) continue;
    // Dijkstra's search, from this column to the nearest free row.
    let [count, free, length] = [0, -1, FAR];
    frontier.size = 0;
    for (let j = first, reached = 0; reached < length; ) {
      for (let p = starts[j]; p < starts[j + 1]; p++) {
        const i = rows[p];
        const distance = reached + costs[p] - rowPrices[i] - colPrices[j];
        if (distance >= distances[i] || distance >= length) continue;
        const isNew = distances[i] === FAR;
        if (isNew) seen[count++] = i;
        distances[i] = distance;
        cameFrom[i] = j;
        if (colOf[i] >= 0) frontier.raise(i, isNew);
        else [free, length] = [i, distance];
      }
      if (frontier.size === 0) break;
      const row = frontier.pop();
      [j, reached] = [colOf[row], distances[row]];
    }
    if (free < 0) return { colOf, rowPrices, colPrices, unmatched: first };
    colPrices[first] += length;
    for (let k = 0; k < count; k++) {
      const i = seen[k];
      const gain = Math.max(0, length - distances[i]);
      rowPrices[i] -= gain;
      if (gain > 0) colPrices[colOf[i]] += gain;
      distances[i] = FAR;
    }
    for (let i = free; i >= 0; ) {
      const j = cameFrom[i];
      colOf[i] = j;
      [rowOf[j], i] = [i, rowOf[j]];
    }
    space.advance(count);
  }
  return { colOf, rowPrices, colPrices, unmatched: -1 };
}

/** The prices as powers of two. A symmetric matrix takes their geometric mean (Duff and Pralet 2005). */
export function scalingOf({ rowPrices, colPrices }: Matching, symmetric: boolean, storage: Storage): Scaling {
  const n = rowPrices.length;
  const real = { complex: false, single: false };
  const rows = storage.array(real, n) as Float64Array;
  const cols = symmetric ? rows : (storage.array(real, n) as Float64Array);
  // Rows may take any factor that columns give up. This one keeps both furthest from the ends of the range.
  let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (let i = 0; i < n; i++) {
    least = Math.min(least, rowPrices[i], -colPrices[i]);
    most = Math.max(most, rowPrices[i], -colPrices[i]);
  }
  const middle = (least + most) / 2;
  for (let i = 0; i < n; i++) {
    cols[i] = powerOfTwo(Math.round((colPrices[i] + middle) / STEPS));
    rows[i] = powerOfTwo(
      Math.round((symmetric ? (rowPrices[i] + colPrices[i]) / 2 : rowPrices[i] - middle) / STEPS),
    );
  }
  return { rows, cols };
}

/** An entry this far under the transversal, four bits, stays under it when the scales are rounded and as elimination goes on. */
const CLEAR = 4 * STEPS;
/** Each sweep carries slack one entry further. */
const SWEEPS = 8;

/**
 * The search leaves many other entries as large as the matched ones, and pivoting may then take them. Osborne's (1960)
 * balancing moves them down: a row and its column trade half the difference of their least slacks, which keeps all ≥ 0.
 */
function separate(
  space: Workspace,
  { colOf, rowPrices, colPrices }: Matching,
  { starts, rows, costs }: Costs,
): void {
  const n = colOf.length;
  const [rowSlacks, colSlacks] = [space.doubles(n), space.doubles(n)];
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    rowSlacks.fill(2 * CLEAR);
    colSlacks.fill(2 * CLEAR);
    for (let j = 0; j < n; j++) {
      for (let p = starts[j]; p < starts[j + 1]; p++) {
        const i = rows[p];
        if (colOf[i] === j) continue;
        const slack = costs[p] - rowPrices[i] - colPrices[j];
        rowSlacks[i] = Math.min(rowSlacks[i], slack);
        colSlacks[j] = Math.min(colSlacks[j], slack);
      }
    }
    for (let i = 0; i < n; i++) {
      if (Math.min(rowSlacks[i], colSlacks[colOf[i]]) >= CLEAR) continue;
      const trade = Math.trunc((rowSlacks[i] - colSlacks[colOf[i]]) / 2);
      rowPrices[i] += trade;
      colPrices[colOf[i]] -= trade;
    }
  }
}

/** The matching of A. Its arrays lie in the workspace. */
export function matchEntries(space: Workspace, a: Entries): Matching {
  const costs = costsOf(space, a);
  const matching = matchColumns(space, a.cols, costs);
  if (matching.unmatched < 0) separate(space, matching, costs);
  return matching;
}
