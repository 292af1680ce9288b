import type { Terminal } from "./terminal.ts";

/** Work that ends sooner than this shows no bar. */
const QUIET_MS = 300;
const REDRAW_MS = 80;
const BAR_WIDTH = 30;
const CLEAR_LINE = "\r\x1b[K";

/**
 * Runs `work` with a progress bar on a watched standard error, and wipes the bar afterwards. In a pipe,
 * `work` gets no callback. The cursor is left visible, since Ctrl-C gives no chance to restore it.
 */
export function withProgress<Result>(
  terminal: Terminal,
  label: string,
  work: (onProgress: ((fraction: number) => void) | undefined) => Result,
  now: () => number = Date.now,
): Result {
  if (terminal.watchedColumns === 0) return work(undefined);
  const width = Math.max(0, Math.min(BAR_WIDTH, terminal.watchedColumns - label.length - 10));
  let nextDraw = now() + QUIET_MS;
  let drawn = false;
  try {
    return work((fraction) => {
      if (now() < nextDraw) return;
      nextDraw = now() + REDRAW_MS;
      drawn = true;
      const bar = "█".repeat(Math.round(fraction * width)).padEnd(width, "░");
      terminal.err(`${CLEAR_LINE}${label} ${bar} ${Math.floor(100 * fraction)}% `);
    });
  } finally {
    if (drawn) terminal.err(CLEAR_LINE);
  }
}
