// Improves a vertex separator by moves in the manner of Fiduccia and Mattheyses (1982), to one side at a time.
import { integers } from "@linsys/core/internal";
import type { WeightedGraph } from "./coarsen.ts";

/** Where a vertex lies. No edge joins the two sides. */
export enum Side {
  first,
  second,
  separator,
}

/** A side should weigh no more than this fraction of the graph. */
const HEAVIEST_SIDE = 0.75;

/** The weight of a separator over the product of its sides, which trades size for balance, with a fine for a lopsided one. */
export function splitCost(a: number, b: number, total: number): number {
  if (a === 0 || b === 0) return Number.MAX_VALUE;
  return (((total - a - b) / a) * (1 + 10 * Math.max(0, Math.max(a, b) / total - HEAVIEST_SIDE))) / b;
}

/** Losses are told apart to an eighth of the mean weight of a vertex, from 8 such weights below zero to 24 above. */
enum Keys {
  count = 256,
  noLoss = 64,
  perWeight = 8,
}

/** A pass ends after so many moves for each vertex of the separator have found nothing better, or PATIENCE in all. */
const PATIENCE_EACH = 3;
const PATIENCE = 400;
/** It also ends when the separator has grown by this factor. */
const HIGHEST_HILL = 1.3;
const PASSES = 8;

/** Work arrays for a graph, and for all its parts and contractions. */
export interface Refiner {
  /** The weights of the two sides and of the separator. */
  readonly sums: Int32Array;
  /** The `count` vertices of the separator. */
  readonly border: Int32Array;
  count: number;
  /** How much the separator would grow if this vertex left it. */
  readonly losses: Int32Array;
  /** The moves of a pass: v joined the separator, or ~v left it. */
  readonly moves: Int32Array;
  /** For each key, a list of pairs: a vertex, and the next pair or 0. Within a pass losses only fall, so old pairs can stay. */
  readonly heads: Int32Array;
  readonly pairs: Int32Array;
  used: number;
  lowest: number;
  /** Keys for each unit of loss. */
  scale: number;
}

export function refinerFor(size: number, edges: number): Refiner {
  return {
    sums: integers(3),
    border: integers(size),
    count: 0,
    losses: integers(size),
    moves: integers(2 * size),
    heads: integers(Keys.count),
    pairs: integers(2 * (size + edges + 1)),
    used: 0,
    lowest: 0,
    scale: 0.5,
  };
}

function enqueue(refiner: Refiner, v: number, loss: number): void {
  const { pairs, heads, used } = refiner;
  const key = Math.max(0, Math.min(Keys.count - 1, (loss * refiner.scale + Keys.noLoss) | 0));
  refiner.losses[v] = loss;
  pairs[used] = v;
  pairs[used + 1] = heads[key];
  heads[key] = used;
  refiner.used = used + 2;
  if (key < refiner.lowest) refiner.lowest = key;
}

/** The vertex of the separator with the least loss, or −1. */
function takeFirst(refiner: Refiner, sides: Uint8Array): number {
  const { pairs, heads } = refiner;
  for (let key = refiner.lowest; key < Keys.count; key++) {
    for (let pair = heads[key]; pair > 0; pair = heads[key]) {
      heads[key] = pairs[pair + 1];
      if (sides[pairs[pair]] !== Side.separator) continue;
      refiner.lowest = key;
      return pairs[pair];
    }
  }
  return -1;
}

/** Queues v, which is in the separator. If it has just come from side `from`, its neighbours in the separator lose less. */
function admit(
  refiner: Refiner,
  graph: WeightedGraph,
  sides: Uint8Array,
  v: number,
  from: number,
  isNew: boolean,
): void {
  const { starts, neighbors, weights } = graph;
  const weight = weights[v];
  let loss = 0 - weight;
  for (let p = starts[v], end = starts[v + 1]; p < end; p++) {
    const u = neighbors[p];
    const side = sides[u];
    loss += weights[u] & (0 - +(side === from));
    if (isNew && side === Side.separator) enqueue(refiner, u, refiner.losses[u] - weight);
  }
  enqueue(refiner, v, loss);
}

/** Undoes the moves from `kept` on, and brings the list of the separator up to date. */
function keepMoves(refiner: Refiner, sides: Uint8Array, from: number, kept: number, made: number): void {
  const { border, moves } = refiner;
  for (let k = made - 1; k >= kept; k--) {
    if (moves[k] < 0) sides[~moves[k]] = Side.separator;
    else sides[moves[k]] = from;
  }
  let count = 0;
  for (let k = 0; k < refiner.count; k++)
    if (sides[border[k]] === Side.separator) border[count++] = border[k];
  for (let k = 0; k < kept; k++)
    if (moves[k] >= 0 && sides[moves[k]] === Side.separator) border[count++] = moves[k];
  refiner.count = count;
}

/**
 * Moves vertices of the separator to side `to`, the least loss first. Each pulls its neighbours on the other side into
 * the separator. The moves after the best split are undone. Returns whether any remain.
 */
function pass(refiner: Refiner, graph: WeightedGraph, sides: Uint8Array, to: number): boolean {
  const { starts, neighbors, weights, total } = graph;
  const { border, moves, sums } = refiner;
  const from = 1 - to;
  refiner.heads.fill(0);
  refiner.used = 2;
  refiner.lowest = Keys.count;
  for (let k = 0; k < refiner.count; k++) admit(refiner, graph, sides, border[k], from, false);

  let gaining = sums[to];
  let losing = sums[from];
  const growing = gaining === 0;
  const patience = growing ? graph.size : Math.min(PATIENCE_EACH * refiner.count, PATIENCE);
  let best = splitCost(gaining, losing, total);
  let made = 0;
  let kept = 0;
  for (let idle = 0; idle < patience && losing > ((1 - HEAVIEST_SIDE) / 2) * total; idle++) {
    const v = takeFirst(refiner, sides);
    if (v < 0) break;
    sides[v] = to;
    gaining += weights[v];
    moves[made++] = ~v;
    for (let p = starts[v], end = starts[v + 1]; p < end; p++) {
      const u = neighbors[p];
      if (sides[u] !== from) continue;
      sides[u] = Side.separator;
      losing -= weights[u];
      moves[made++] = u;
      admit(refiner, graph, sides, u, from, true);
    }
    const cost = splitCost(gaining, losing, total);
    if (cost < best) {
      best = cost;
      kept = made;
      sums[to] = gaining;
      sums[from] = losing;
      idle = -1;
    } else if (!growing && total - gaining - losing > HIGHEST_HILL * (total - sums[0] - sums[1])) break;
  }
  keepMoves(refiner, sides, from, kept, made);
  return kept > 0;
}

function survey(refiner: Refiner, { size, weights }: WeightedGraph, sides: Uint8Array): void {
  const { border, sums } = refiner;
  sums.fill(0);
  refiner.count = 0;
  for (let v = 0; v < size; v++) {
    sums[sides[v]] += weights[v];
    if (sides[v] === Side.separator) border[refiner.count++] = v;
  }
}

/** A separator, and the `splitCost` of it. */
export interface Split {
  /** The `Side` of each vertex. */
  readonly sides: Uint8Array;
  readonly cost: number;
}

/** Improves `sides` in place. If the first side is empty, it is grown from the separator. */
export function refine(refiner: Refiner, graph: WeightedGraph, sides: Uint8Array): Split {
  const { sums } = refiner;
  survey(refiner, graph, sides);
  refiner.scale = Math.min(1, (Keys.perWeight * graph.size) / graph.total);
  let to = sums[Side.first] <= sums[Side.second] ? Side.first : Side.second;
  for (let passes = 0, failures = 0; passes < PASSES && failures < 2; passes++, to = 1 - to)
    failures = pass(refiner, graph, sides, to) ? 0 : failures + 1;
  return { sides, cost: splitCost(sums[Side.first], sums[Side.second], graph.total) };
}
