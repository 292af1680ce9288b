// Does one job. The page cancels it by ending the worker.
import { isLinsysError, type LinsysErrorCode, solveWithBounds } from "linsys";
import type { Answer, Job, Progress, Report } from "../messages.ts";
import { describe } from "./describe.ts";
import { type System, systemOf } from "./system.ts";

const TITLES: Partial<Record<LinsysErrorCode, string>> = {
  parse: "The input cannot be read",
  shape: "The sizes do not fit",
  singular: "There is no single solution",
  "too-large": "The matrix is too large",
};

const report = (message: Report): void => postMessage(message);
const show = (progress: Progress): void => report({ progress });

function answerTo({ a, b, unknownLabels: labels, decimal = "." }: System): Answer {
  const onProgress = (fraction: number): void => show({ stage: "Solving", fraction });
  onProgress(0);
  const start = performance.now();
  const { x, ...bounds } = solveWithBounds(a, b, { onProgress });
  const milliseconds = performance.now() - start;
  return {
    ...bounds,
    n: x.rows,
    complex: x.complex,
    x: x.data as Float64Array,
    labels,
    decimal,
    milliseconds,
  };
}

async function run({ task, input }: Job): Promise<void> {
  const system = await systemOf(input, report);
  if (task === "race") {
    const { race } = await import("./race.ts");
    report({ race: race(system, show) });
  } else {
    report({ description: describe(system) });
    report({ answer: answerTo(system) });
  }
}

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  run(data).catch((error) => {
    const title =
      (isLinsysError(error) && TITLES[error.code]) ||
      `The ${data.task === "race" ? "timing" : "solve"} failed`;
    report({ failure: { title, message: error.message.replace(/^In A: the matrix is/, "A is") } });
  });
});
