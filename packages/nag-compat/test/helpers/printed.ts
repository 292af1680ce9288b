import { setOutput } from "@linsys/nag-compat/fl90";
import { workedExamples } from "@linsys/testing";
import { afterEach, beforeEach } from "vitest";

/** The lines that the package prints during each test of a file. */
export function capturePrinted() {
  const lines = [];
  beforeEach(() => {
    lines.length = 0;
    setOutput((line) => lines.push(line));
  });
  afterEach(() => void setOutput(null));
  return lines;
}

export const example = (id) => workedExamples().find((candidate) => candidate.id === id);
export const toDigits = (value, digits) => Number(value.toPrecision(digits));
