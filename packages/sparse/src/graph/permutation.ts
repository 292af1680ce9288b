// An order lists what comes first, second and so on. Its inverse gives the position of each item.
import { integers, sortByKey } from "@linsys/core/internal";

export function identity(n: number): Int32Array {
  const order = integers(n);
  for (let k = 0; k < n; k++) order[k] = k;
  return order;
}

/** If the order lists only some of n items, the position of the others means nothing. */
export function inverse(order: Int32Array, n = order.length): Int32Array {
  const position = integers(n);
  for (let k = 0; k < order.length; k++) position[order[k]] = k;
  return position;
}

/** values[order[0]], values[order[1]], … */
export function gather(values: Int32Array, order: Int32Array): Int32Array {
  const result = integers(order.length);
  for (let k = 0; k < order.length; k++) result[k] = values[order[k]];
  return result;
}

/** An order sorted stably by block. Its items stand for `unknowns`, and `blockOf` gives the block of each unknown. */
export function byBlocks(order: Int32Array, blockOf: Int32Array, unknowns: Int32Array): Int32Array {
  const blocks = gather(blockOf, unknowns);
  return gather(order, sortByKey(blocks, blocks.reduce(larger, 0) + 1));
}

function larger(x: number, y: number): number {
  return Math.max(x, y);
}

/** Whether an order takes an odd number of swaps. A cycle of length k takes k − 1. */
export function isOdd(order: Int32Array): boolean {
  const seen = new Uint8Array(order.length);
  let odd = false;
  for (let start = 0; start < order.length; start++) {
    if (seen[start]) continue;
    for (let k = order[start]; k !== start; k = order[k]) {
      seen[k] = 1;
      odd = !odd;
    }
  }
  return odd;
}
