// WASM memory is scratch space, handed out like a stack. It never grows: that would detach its
// buffer, after which V8 runs every typed-array loop in the process more slowly.
import { freeMemory } from "../../limits.ts";
import { settings } from "../../settings.ts";
import type { ElementType } from "../../storage/element.ts";
import { matrixView, type View } from "../../storage/view.ts";
import type { Kernels } from "../table.ts";
import { wasmKernels } from "./kernels.ts";
import { type Instance, instantiate, kernelModule } from "./module.ts";

const PAGE = 0x10000;
const MEGABYTE = 0x100000;
/** Where row swaps and pivots are passed, before the kernels' own scratch space. */
export const LIST_BYTES = 0x4000;
/** Kept clear for those two, and at the end for vector loads that stick out of an array. */
const RESERVED = 3 * MEGABYTE;
/** Pages cost nothing until they are touched, so every memory has this much room for the jobs inside a job. */
const SPARE = 16 * MEGABYTE;
/** A memory larger than this is let go after a second without use. */
const KEPT = 48 * MEGABYTE;

export class Heap {
  readonly doubles: Float64Array;
  readonly singles: Float32Array;
  readonly list: Int32Array;
  readonly instance: Instance;
  readonly kernels: Kernels;
  /** The first free byte. */
  top: number;
  /** How many jobs are using it. */
  users = 0;

  constructor(module: WebAssembly.Module, pages: number) {
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    this.doubles = new Float64Array(memory.buffer);
    this.singles = new Float32Array(memory.buffer);
    this.list = new Int32Array(memory.buffer, 0, LIST_BYTES / 4);
    this.instance = instantiate(module, memory);
    this.top = LIST_BYTES + this.instance.scratchBytes;
    this.kernels = wasmKernels(this);
  }

  get free(): number {
    return this.doubles.byteLength - this.top - 64;
  }

  holds(a: View): boolean {
    return a.data === this.doubles || a.data === this.singles;
  }

  /** An uninitialised column-major matrix, or `undefined` if there is no room. */
  allocate(type: ElementType, rows: number, cols: number): View | undefined {
    const bytes = bytesFor(type, rows, cols);
    if (bytes > this.free) return undefined;
    const start = Math.ceil(this.top / 64) * 64;
    this.top += bytes;
    const data = type.single ? this.singles : this.doubles;
    return matrixView(
      data,
      type.complex,
      rows,
      cols,
      leadingDimension(type, rows),
      (start / elementBytes(type)) | 0,
    );
  }
}

function elementBytes(type: ElementType): number {
  return (type.single ? 4 : 8) * (type.complex ? 2 : 1);
}

/** Long columns start on a cache line, and an odd number of lines apart, so that a row spreads over the whole cache. */
function leadingDimension(type: ElementType, rows: number): number {
  const perLine = 64 / elementBytes(type);
  return rows < 12 * perLine ? rows : (Math.ceil(rows / perLine) | 1) * perLine;
}

/** The workspace that a rows×cols matrix takes. */
export function bytesFor(type: ElementType, rows: number, cols: number): number {
  return leadingDimension(type, rows) * cols * elementBytes(type) + 64;
}

let current: Heap | undefined;
let idleTimer: ReturnType<typeof setTimeout> | undefined;

/** The memory that the running job, or the last one, uses. */
export function currentHeap(): Heap | undefined {
  return current;
}

function newHeap(bytes: number): Heap | undefined {
  const module = kernelModule();
  const limit = settings().wasmBytes ?? 0xffff * PAGE;
  if (!module || bytes + RESERVED > limit || (bytes > KEPT && bytes > freeMemory())) return undefined;
  try {
    return new Heap(module, Math.floor(Math.min(limit, 1.25 * bytes + RESERVED + SPARE) / PAGE));
  } catch {
    return undefined;
  }
}

/** Runs a job on a memory with `bytes` free, or on `undefined` if there can be none. What it allocates is then freed. */
export function withHeap<T>(bytes: number, job: (heap: Heap | undefined) => T): T {
  const outer = current;
  const fits =
    outer && outer.free >= bytes && outer.doubles.byteLength <= (settings().wasmBytes ?? 0x100000000);
  const heap = fits ? outer : newHeap(bytes);
  if (!heap) return job(undefined);
  const { top } = heap;
  current = heap;
  heap.users++;
  try {
    return job(heap);
  } finally {
    heap.top = top;
    heap.users--;
    if (outer?.users) current = outer;
    else if (heap.doubles.byteLength > KEPT) releaseWhenIdle();
  }
}

function releaseWhenIdle(): void {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => {
    current = undefined;
  }, 1000);
  idleTimer.unref?.();
}
