// The program of a worker. The build embeds it as text, which no bundler of the user's can break.
import type { Entry } from "../module.ts";
import {
  type Board,
  CLOSED,
  COUNT,
  copyBack,
  DONE,
  KERNELS,
  OPEN,
  type Piece,
  POSTING,
  PRESENT,
  RECORD,
  staging,
  waitWhile,
} from "./board.ts";

/** Takes pieces from the end of the board, and sleeps between postings, until the board is closed. */
function serve([{ module, memory, words, records, stages }, self]: [Board, number]): void {
  const { exports } = new WebAssembly.Instance(module, { env: { memory } });
  const all = new Uint8Array(memory.buffer);
  const change = (p: number, from: number, to: number): boolean =>
    Atomics.compareExchange(words, p, from, to) === from;

  Atomics.add(words, PRESENT, 1);
  for (;;) {
    const posting = Atomics.load(words, POSTING);
    const count = Atomics.load(words, COUNT);
    if (count === CLOSED) return;
    for (let p = count - 1; p >= 0; p--) {
      if (!change(p, OPEN, self)) continue;
      const piece = [...records.subarray(p * RECORD, (p + 1) * RECORD)] as Piece;
      // If the piece has been taken back, the record may be half of another.
      if (Atomics.load(words, p) !== self) continue;
      const staged = staging(piece, stages[self - 1]);
      const { lines, bytes, first, step, copy, pitch } = staged;
      for (let i = 0; i < lines; i++)
        all.copyWithin(copy + i * pitch, first + i * step, first + i * step + bytes);
      (exports[KERNELS[piece[0]]] as Entry)(...staged.args);
      if (!change(p, self, -self)) continue;
      copyBack(all, staged, () => Atomics.load(words, p) === -self);
      change(p, -self, DONE);
      Atomics.notify(words, p);
    }
    waitWhile(words, POSTING, posting, Number.POSITIVE_INFINITY);
  }
}

const port = globalThis.process?.getBuiltinModule?.("node:worker_threads").parentPort;
// An empty message asks whether messages get through.
const receive = (job: [Board, number] | null): void =>
  job ? serve(job) : (port ?? globalThis).postMessage("started");
if (port) port.on("message", receive);
else globalThis.onmessage = ({ data }) => receive(data);
