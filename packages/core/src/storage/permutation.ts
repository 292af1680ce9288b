/** The 0-based order in which n rows stand after a sequence of 1-based swaps. */
export function permutationOf(swaps: Int32Array, n: number): number[] {
  const order = Array.from({ length: n }, (_, i) => i);
  swaps.forEach((other, i) => {
    [order[i], order[other - 1]] = [order[other - 1], order[i]];
  });
  return order;
}
