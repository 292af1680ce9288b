import { expect, test } from "vitest";
import { withProgress } from "../../src/cli/progress.ts";

/** What is drawn for work that reports each quarter, `step` ms apart. */
function drawn(watchedColumns, step) {
  let [text, clock] = ["", 0];
  const err = (more) => {
    text += more;
  };
  const terminal = { out: () => {}, err, colour: false, watchedColumns };
  const work = (onProgress) => {
    for (const fraction of [0.25, 0.5, 0.75]) {
      clock += step;
      onProgress?.(fraction);
    }
  };
  withProgress(terminal, "Factoring", work, () => clock);
  return text.split("\r\x1b[K").slice(1);
}

test("long work draws a bar that fits, and wipes it", () => {
  expect(drawn(27, 200)).toEqual(["Factoring ████░░░░ 50% ", "Factoring ██████░░ 75% ", ""]);
});

test("short work, and any work in a pipe, draws nothing", () => {
  expect(drawn(80, 10)).toEqual([]);
  expect(drawn(0, 1000)).toEqual([]);
});
