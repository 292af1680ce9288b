// WASM memory is scratch space, handed out like a stack. It never grows: that would detach its
// buffer, after which V8 runs every typed-array loop in the process more slowly.
import { freeMemory } from "../../limits.ts";
import { settings } from "../../settings.ts";
import type { ElementType } from "../../storage/element.ts";
import { matrixView, type View } from "../../storage/view.ts";
import type { Kernels } from "../table.ts";
import { STAGE_BYTES } from "../threads/board.ts";
import { shareOut } from "../threads/split.ts";
import { giveUp, leave, threadCount } from "../threads/team.ts";
import { wasmKernels } from "./kernels.ts";
import { type Instance, instantiate, kernelModule } from "./module.ts";

const PAGE = 0x10000;
const MEGABYTE = 0x100000;
/** Where row swaps and pivots are passed, before the kernels' own scratch space. */
const LIST_BYTES = 0x4000;
/** Kept clear for those two, and at the end for vector loads that stick out of an array. */
const RESERVED = 3 * MEGABYTE;
/** Pages cost nothing until they are touched, so every memory has this much room for the jobs inside a job. */
const SPARE = 16 * MEGABYTE;
/** A memory larger than this is let go after a second without use. */
const KEPT = 48 * MEGABYTE;
/** A smaller job has no use for workers, and copies in and out faster if its memory is not shared. */
const SHARED_FROM = MEGABYTE / 2;
/** Each worker has a stage and scratch space, past the end of what jobs may use. */
const WORKER_BYTES = STAGE_BYTES + RESERVED;
const MOST_BYTES = 0xffff * PAGE;

export class Heap {
  /** A WebAssembly.Memory, spelled out because a user's compiler reads this and may lack the DOM's types. */
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): number };
  /** Where each worker's own space begins. */
  readonly stages: number[] = [];
  /** V8 does not count a shared memory when it decides to collect garbage. It counts this, whose pages are never touched. */
  readonly ballast: ArrayBuffer;
  readonly doubles: Float64Array;
  readonly singles: Float32Array;
  readonly list: Int32Array;
  readonly instance: Instance;
  readonly kernels: Kernels;
  /** The first free byte. */
  top: number;
  /** How many jobs are using it. */
  users = 0;
  /** The multiplications that workers could have shared, had they been serving it. */
  workAlone = 0;

  constructor(
    bytes: number,
    readonly threads: number,
  ) {
    let end = bytes;
    for (; this.stages.length < threads - 1 && end + WORKER_BYTES <= MOST_BYTES; end += WORKER_BYTES) {
      this.stages.push(end);
    }
    const shared = end > bytes;
    const memory = new WebAssembly.Memory({ initial: end / PAGE, maximum: end / PAGE, shared });
    this.memory = memory;
    this.ballast = new ArrayBuffer(shared && bytes > KEPT ? Math.min(bytes, 256 * MEGABYTE) : 0);
    this.doubles = new Float64Array(memory.buffer, 0, bytes / 8);
    this.singles = new Float32Array(memory.buffer, 0, bytes / 4);
    this.list = new Int32Array(memory.buffer, 0, LIST_BYTES / 4);
    this.instance = instantiate(kernelModule(shared) as WebAssembly.Module, memory);
    if (shared) shareOut(this);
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

/**
 * Long columns start on a cache line, and an odd number of lines apart, so that a row spreads over the whole cache.
 * Short ones are not padded, so that the matrix is copied in one piece.
 */
function leadingDimension(type: ElementType, rows: number): number {
  const perLine = 64 / elementBytes(type);
  return rows < 36 * perLine ? rows : (Math.ceil(rows / perLine) | 1) * perLine;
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

function newHeap(bytes: number, threads: number): Heap | undefined {
  const limit = settings().wasmBytes ?? MOST_BYTES;
  if (!kernelModule() || bytes + RESERVED > limit || (bytes > KEPT && bytes > freeMemory())) return undefined;
  const size = Math.floor(Math.min(limit, 1.25 * bytes + RESERVED + SPARE) / PAGE) * PAGE;
  try {
    return new Heap(size, threads);
  } catch {
    if (threads === 1) return undefined;
    // Where a shared memory is refused, an ordinary one gives the same results.
    giveUp();
    return newHeap(bytes, 1);
  }
}

/** Runs a job on a memory with `bytes` free, or on `undefined` if there can be none. What it allocates is then freed. */
export function withHeap<T>(bytes: number, job: (heap: Heap | undefined) => T): T {
  const outer = current;
  const threads = bytes < SHARED_FROM ? undefined : threadCount();
  const fits =
    outer &&
    outer.free >= bytes &&
    outer.doubles.byteLength <= (settings().wasmBytes ?? MOST_BYTES) &&
    (outer.users > 0 || outer.threads === (threads ?? outer.threads));
  const heap = fits ? outer : newHeap(bytes, threads ?? 1);
  if (!heap) return job(undefined);
  if (!fits && outer?.users === 0) leave(outer);
  const { top } = heap;
  current = heap;
  heap.users++;
  try {
    return job(heap);
  } finally {
    heap.top = top;
    heap.users--;
    if (outer?.users) {
      if (heap !== outer) leave(heap);
      current = outer;
    } else if (heap.doubles.byteLength > KEPT) releaseWhenIdle();
  }
}

function releaseWhenIdle(): void {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => {
    if (current) leave(current, true);
    current = undefined;
  }, 1000);
  idleTimer.unref?.();
}
