// Chooses the kernels for a job and gives it storage that they can reach. The choice depends on the
// job and the settings alone, never on what ran before, so that results are repeatable.
import { copyView } from "../entries/copy.ts";
import { settings } from "../settings.ts";
import type { ElementType } from "../storage/element.ts";
import { withMatrices } from "../storage/lending.ts";
import { newView, type View } from "../storage/view.ts";
import { plainKernels } from "./plain/kernels.ts";
import type { Kernels } from "./table.ts";
import { bytesFor, currentHeap, type Heap, withHeap } from "./wasm/heap.ts";
import { kernelModule } from "./wasm/module.ts";

export { bytesFor };

/** Kernels, and storage on which they are fast. The storage lasts until the job returns. */
export interface Workspace {
  readonly kernels: Kernels;
  /** A column-major matrix whose entries are not initialised, and whose columns may be padded. */
  allocate(type: ElementType, rows: number, cols: number): View;
  /** Whether the kernels are as fast on this view as on one from `allocate`. */
  reaches(a: View): boolean;
}

/** Below this many multiplications, the plain kernels finish before WASM has been handed the data. */
const WASM_WORK = 600;
/** Copying an element in and out costs about as much as WASM saves on this many multiplications. */
const WORK_PER_COPY = 2;

/** Ordinary arrays, with the plain kernels or the native ones. */
function ordinary(kernels: Kernels): Workspace {
  return { kernels, allocate: newView, reaches: () => true };
}

function onHeap(heap: Heap | undefined): Workspace {
  if (!heap)
    return ordinary(kernelModule() ? { ...plainKernels, addProduct: addProductInPieces } : plainKernels);
  return {
    kernels: heap.kernels,
    allocate: (type, rows, cols) => heap.allocate(type, rows, cols) ?? newView(type, rows, cols),
    reaches: (a) => heap.holds(a),
  };
}

/** The workspace of a job that does not go to WASM, if this is one. */
function withoutWasm(work: number): Workspace | undefined {
  const { native, wasm } = settings();
  if (work < WASM_WORK) return ordinary(plainKernels);
  if (native) return ordinary(native);
  return wasm === false ? ordinary(plainKernels) : undefined;
}

/**
 * Runs a job of about `work` multiplications that will allocate `bytes` (see `bytesFor`).
 * Jobs nest: an inner one works in place on what an outer one allocated.
 */
export function withWorkspace<T>(work: number, bytes: number, job: (space: Workspace) => T): T {
  const space = withoutWasm(work);
  if (!space) return withHeap(bytes, (heap) => job(onHeap(heap)));
  return withMatrices((allocate) => job({ ...space, allocate }));
}

/**
 * Runs a job on views, which are copied into a workspace if the work repays that. The job gets the `written` views
 * and then the `read` ones, and may allocate `extraBytes` more. Written views are copied back whole when it returns.
 */
export function withViews<T>(
  work: number,
  written: readonly View[],
  read: readonly View[],
  job: (space: Workspace, views: View[]) => T,
  extraBytes = 0,
): T {
  const views = [...written, ...read];
  const space = withoutWasm(work);
  if (space) return job(space, views);

  const outer = currentHeap();
  let [copied, missing, all] = [0, extraBytes, extraBytes];
  for (const view of views) {
    const bytes = bytesFor(view, view.rows, view.cols);
    all += bytes;
    if (outer?.holds(view)) continue;
    copied += view.rows * view.cols;
    missing += bytes;
  }
  if (work < WORK_PER_COPY * copied) return job(ordinary(plainKernels), views);

  return withHeap(outer && outer.free >= missing ? missing : all, (heap) => {
    const staging = onHeap(heap);
    const staged = views.map((view) => {
      if (!heap || heap.holds(view)) return view;
      const copy = staging.allocate(view, view.rows, view.cols);
      copyView(copy, view);
      return copy;
    });
    const result = job(staging, staged);
    for (let i = 0; i < written.length; i++) if (staged[i] !== views[i]) copyView(views[i], staged[i]);
    return result;
  });
}

/** The order of the pieces of a product that is too big for one WASM memory. */
const PIECE = 512;

/** Such a job stays in ordinary arrays, and its products go to WASM piece by piece. */
const addProductInPieces: Kernels["addProduct"] = (c, a, b, re, im, part) => {
  for (let j = 0; j < c.cols; j += PIECE) {
    const end = part === "upper" ? Math.min(j + 1, c.rows) : c.rows;
    for (let i = part === "lower" ? j : 0; i < end; i += PIECE) {
      const [m, n] = [Math.min(PIECE, c.rows - i), Math.min(PIECE, c.cols - j)];
      for (let t = 0; t < a.cols; t += PIECE) {
        const k = Math.min(PIECE, a.cols - t);
        const pieces = [a.block(i, t, m, k), b.block(t, j, k, n)];
        withViews(m * n * k, [c.block(i, j, m, n)], pieces, ({ kernels }, [z, x, y]) => {
          const { addProduct } = kernels.addProduct === addProductInPieces ? plainKernels : kernels;
          addProduct(z, x, y, re, im, i === j ? part : undefined);
        });
      }
    }
  }
};
