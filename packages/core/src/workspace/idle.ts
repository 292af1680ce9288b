// Touching fresh memory costs more than a pass over it, so large scratch memory waits a second for the next call.

const LEASE = 1000;

/** Lets go of some memory. It returns false if it cannot yet. `resting` says that the event loop has had a turn. */
export type Drop = (resting?: boolean) => boolean;

const leases = /* @__PURE__ */ new Map<Drop, number>();
let timer: ReturnType<typeof setTimeout> | undefined;

/** Drops what is overdue. Every call ends with this, since a program that never yields runs no timer. */
export function dropIdle(resting = false): void {
  if (leases.size === 0) return;
  let wait = LEASE;
  for (const [drop, until] of leases) {
    const left = until - Date.now();
    if (left > 0) wait = Math.min(wait, left);
    else if (drop(resting)) leases.delete(drop);
  }
  try {
    timer ??= setTimeout(() => {
      timer = undefined;
      dropIdle(true);
    }, wait);
    timer.unref?.();
  } catch {
    // Some hosts have no timers, or forbid them at start-up. There a later call drops the memory.
  }
}

/** Keeps memory for another second. Only a job that needs most of it may ask, or small jobs would keep it for good. */
export function renew(drop: Drop): void {
  leases.set(drop, Date.now() + LEASE);
}

export function forget(drop: Drop): void {
  leases.delete(drop);
}
