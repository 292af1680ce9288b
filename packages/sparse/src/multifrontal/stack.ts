// The scratch memory of the fronts: one array, where the kernels are fastest. Updates wait on a stack at its start.
// That of a last child is read where it lies, so two fronts are alive at once: one above the stack, and one at the end.
import { leadingDimension, type Workspace } from "@linsys/core/internal";
import { Panel } from "./panels.ts";
import { checkFrontsFit, frontElements } from "./room.ts";
import { assemblyLoops } from "./twins.ts";
import type { Contribution, Front } from "./types.ts";

export interface FrontStack {
  /** The height of the workspace below it. */
  readonly mark: number;
  /** Its slots in the array of the front, and the first that no waiting update takes. */
  start: number;
  end: number;
  top: number;
  /** The slots of the last front, if it is a child of the next, and otherwise an empty range. */
  heldStart: number;
  heldEnd: number;
}

/** An empty stack with room for so many elements. It becomes the array of the front. */
export function openStack(space: Workspace, front: Front, elements: number): FrontStack {
  const mark = space.mark();
  const { data, offset } = space.matrix(front, elements, 1);
  front.data = data;
  return { mark, start: offset, end: offset + elements * front.width, top: offset, heldStart: 0, heldEnd: 0 };
}

/** Moves everything to an array that is at least `slots` longer, and returns by how many slots it has moved. */
function grow(space: Workspace, stack: FrontStack, front: Front, slots: number): number {
  const old = front.data.subarray(stack.start, Math.max(stack.top, stack.heldEnd));
  const elements = (stack.end - stack.start) / front.width;
  const longer = elements + slots / front.width + 16 * Math.ceil(elements / 32);
  checkFrontsFit(front, longer, 1);
  space.release(stack.mark);
  const { start, end } = openStack(space, front, longer);
  front.data.set(old, start);
  const moved = start - stack.start;
  [stack.start, stack.end] = [start, end];
  stack.top += moved;
  stack.heldStart += moved;
  stack.heldEnd += moved;
  return moved;
}

/** Finds room for a front of this order, and clears it. `held` is the update of the last front, and moves with it. */
export function openFront(
  space: Workspace,
  stack: FrontStack,
  front: Front,
  size: number,
  lower: boolean,
  held: Contribution,
): void {
  const { width } = front;
  const slots = frontElements(front, size) * width;
  const line = 16 * width;
  let offset = stack.start + Math.ceil((stack.top - stack.start) / line) * line;
  const holding = stack.heldStart < stack.heldEnd;
  if (offset + slots > (holding ? stack.heldStart : stack.end)) {
    if (stack.end - slots < (holding ? stack.heldEnd : offset))
      held.start += grow(space, stack, front, slots);
    offset = stack.end - slots;
  }
  const stride = leadingDimension(front, size, size) * width;
  const { data } = front;
  if (!lower || size <= 2 * Panel.Width) data.fill(0, offset, offset + size * stride);
  else {
    // A triangle is cleared from the top of each stored rectangle, so that the factors hold nothing by chance.
    for (let j = 0, at = offset; j < size; j++, at += stride)
      data.fill(0, at + (j - (j % Panel.Width)) * width, at + size * width);
  }
  front.offset = offset | 0;
  front.stride = stride | 0;
  front.size = size;
}

/** Leaves the Schur complement of the first `pivots` in the front, for the next one, and describes it. */
export function holdUpdate(stack: FrontStack, front: Front, pivots: number, update: Contribution): void {
  stack.heldStart = front.offset;
  stack.heldEnd = front.offset + front.size * front.stride;
  update.start = front.offset + pivots * (front.stride + front.width);
  update.stride = front.stride;
  update.shrink = 0;
  update.size = front.size - pivots;
}

export function pushUpdate(stack: FrontStack, front: Front, pivots: number, lower: boolean): void {
  stack.top = assemblyLoops(front).packContribution(front, pivots, stack.top, lower);
}

/** Takes the update of this order off the stack, and describes it. */
export function popUpdate(
  stack: FrontStack,
  width: number,
  size: number,
  lower: boolean,
  update: Contribution,
): void {
  stack.top -= ((lower ? (size * (size + 1)) / 2 : size * size) * width) | 0;
  update.start = stack.top;
  update.stride = size * width;
  update.shrink = lower ? width : 0;
  update.size = size;
}
