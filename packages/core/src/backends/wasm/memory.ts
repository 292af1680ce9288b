// The WASM back end's allocator. It keeps one heap, and replaces it when a job needs a larger or another kind.
import { totalMemory } from "../../limits.ts";
import { settings } from "../../settings.ts";
import { renew } from "../../workspace/idle.ts";
import type { Allocator } from "../engine.ts";
import { startsUnaided } from "../spawn.ts";
import { bytesFor, Heap, KEPT, MEGABYTE, MOST_BYTES, PAGE, STACK } from "./heap.ts";
import { kernelModule } from "./module.ts";
import { giveUp, leave, threadCount } from "./threads/team.ts";

/** Room for the small matrices of a job beside its first. */
const SPARE = 16 * MEGABYTE;
/** A smaller matrix has no use for workers, and is copied in and out faster if its memory is not shared. */
const SHARED_FROM = MEGABYTE / 2;

let current: Heap | undefined;
/** The matrices in use: the heap of each, and where it starts. */
const heaps: Heap[] = [];
const starts: number[] = [];

/** Makes a heap for a first matrix of this size and as much again, as for B beside A; or for as much of that as can be had. */
function replaceHeap(bytes: number, threads: number): Heap | undefined {
  const module = kernelModule(settings(), threads > 1);
  if (STACK + bytes > MOST_BYTES || (bytes > KEPT && bytes > totalMemory())) return undefined;
  for (const room of module ? [2.25 * bytes + SPARE, bytes + PAGE] : []) {
    try {
      const size = Math.min(MOST_BYTES, Math.ceil((STACK + room) / PAGE) * PAGE);
      const heap = new Heap(size, threads, module as WebAssembly.Module);
      if (current) leave(current);
      current = heap;
      return heap;
    } catch {
      // The address space is short.
    }
  }
  if (threads === 1) return undefined;
  // Where a shared memory is refused, an ordinary one gives the same results.
  giveUp();
  return replaceHeap(bytes, 1);
}

/** Lets go of a heap whose module the settings no longer call for. */
export function checkModule(): void {
  if (!current || current.module === kernelModule(settings(), current.threads > 1)) return;
  leave(current);
  current = undefined;
}

/** The heap on which kernels run, or `undefined` if there can be none. */
export function activeHeap(): Heap | undefined {
  return current ?? replaceHeap(0, 1);
}

function dropHeap(resting = false): boolean {
  // Its workers go with it, and a browser starts new ones only while the program rests.
  if (heaps.length > 0 || (!resting && current?.stages.length && !startsUnaided())) return false;
  if (current && current.bytes > KEPT) {
    leave(current, true);
    current = undefined;
  }
  return true;
}

export const wasmMemory: Allocator = {
  allocate(type, rows, cols) {
    const bytes = bytesFor(type, rows, cols);
    const used = current ? current.top - STACK : 0;
    if (used + bytes > (settings().wasmBytes ?? MOST_BYTES)) return undefined;
    const threads = bytes < SHARED_FROM ? undefined : threadCount();
    const fits = current !== undefined && current.top + bytes <= current.bytes;
    // Matrices in a heap that is replaced stay valid, but each kernel call must then stage them. So the larger part stays.
    if (bytes > used && !(fits && (threads ?? current?.threads) === current?.threads))
      replaceHeap(bytes + used, threads ?? 1);
    const heap = current;
    if (!heap || heap.top + bytes > heap.bytes) return undefined;
    heaps.push(heap);
    starts.push(heap.top);
    heap.top += bytes;
    heap.peak = Math.max(heap.peak, heap.top);
    return heap.matrixAt(heap.top - bytes, type, rows, cols);
  },

  free() {
    const heap = heaps.pop() as Heap;
    if (heap === current && heap.bytes > KEPT && 2 * (heap.top - STACK) >= heap.peak - STACK) renew(dropHeap);
    heap.top = starts.pop() as number;
  },

  holds: (a) => current?.holds(a) ?? false,
};
