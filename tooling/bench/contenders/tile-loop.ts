import { instantiate, kernelModule } from "../../../packages/core/src/kernels/wasm/module.ts";
import type { Contender } from "../race.ts";

/** Three panels of A and one of B take 32 kB at this depth, which the L1 cache holds. */
const DEPTH = 256;
const TILES = 3;
const CALLS = 4000;
/** Addresses. A tile is 32 bytes by four columns. */
const [C, A, B] = [0, 1024, 1024 + 32 * DEPTH * TILES];

/** The product's innermost kernel alone, on data in cache: the most that dense work can reach. */
export function tileLoop(single: boolean): Contender & { multiplications: number } {
  const memory = new WebAssembly.Memory({ initial: 1, maximum: 1 });
  const instance = instantiate(kernelModule() as WebAssembly.Module, memory);
  const { tiles } = single ? instance.single : instance.double;
  const data = new (single ? Float32Array : Float64Array)(memory.buffer).fill(1);
  const c = data.subarray(0, (32 * 4 * TILES) / data.BYTES_PER_ELEMENT);
  return {
    multiplications: c.length * DEPTH * CALLS,
    reset: () => c.fill(0),
    run() {
      for (let i = 0; i < CALLS; i++) tiles(C, 32 * TILES, A, B, DEPTH, TILES, 1);
    },
    check() {
      if (!c.every((sum) => sum === DEPTH * CALLS)) throw new Error("the tile loop gave a wrong sum");
    },
  };
}
