// The calling thread's side of the board.
import type { Entry } from "../module.ts";
import {
  type Board,
  COUNT,
  copyBack,
  DONE,
  OPEN,
  type Piece,
  POSTING,
  RECORD,
  staging,
  waitWhile,
} from "./board.ts";

/** A worker may take twice the caller's time and this many milliseconds more. Then the caller does its piece again. */
const PATIENCE = 10;
/** Copying back takes about a millisecond. A worker that has not finished after this many waits of 0.1 s is dead. */
const LAST_WAITS = 40;

/** Wakes the workers to look at the first `count` pieces, or to leave. */
export function announce({ words }: Board, count: number): void {
  Atomics.store(words, COUNT, count);
  Atomics.add(words, POSTING, 1);
  Atomics.notify(words, POSTING);
}

/** Waits until no worker has a claim on piece p. Returns whether it is done. */
function settle(board: Board, p: number, piece: Piece, deadline: number, onDeath: () => void): boolean {
  const { words } = board;
  // Waits are counted, not timed, since the whole process may be suspended.
  for (let waits = 0; ; ) {
    const state = Atomics.load(words, p);
    const left = deadline - performance.now();
    if (state === DONE) return true;
    if (state > 0 && state !== OPEN && left > 0) waitWhile(words, p, state, left);
    else if (state < 0 && waits++ < LAST_WAITS) waitWhile(words, p, state, 100);
    else if (Atomics.compareExchange(words, p, state, DONE) === state) {
      if (state > 0) return false;
      onDeath();
      copyBack(new Uint8Array(board.memory.buffer), staging(piece, board.stages[-state - 1]), () => true);
      return true;
    }
  }
}

/** Does every piece exactly once, with whatever help the workers give. */
export function runPieces(board: Board, entry: Entry, pieces: Piece[], onDeath: () => void): void {
  const { words, records } = board;
  const run = ([, , , ...args]: Piece): number => entry(...args);
  const start = performance.now();
  pieces.forEach((piece, p) => {
    // A call that was interrupted from outside may have left the piece open.
    Atomics.store(words, p, DONE);
    records.set(piece, p * RECORD);
    Atomics.store(words, p, OPEN);
  });
  announce(board, pieces.length);
  let undone: Piece[];
  try {
    pieces.forEach((piece, p) => {
      if (Atomics.compareExchange(words, p, OPEN, DONE) === OPEN) run(piece);
    });
  } finally {
    const deadline = 2 * performance.now() - start + PATIENCE;
    undone = pieces.filter((piece, p) => !settle(board, p, piece, deadline, onDeath));
  }
  undone.forEach(run);
}
