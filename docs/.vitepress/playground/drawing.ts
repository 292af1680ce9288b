// SVG paths for the pattern of a matrix and the plot of a vector.
import { type Pattern, SHADES } from "./results.ts";

/** Up to this size, the cells of a pattern have gaps between them. */
export const MOST_SPACED = 32;

/** One path for each shade, lightest first, in units of a cell. */
export function patternPaths({ size, cells }: Pattern): string[] {
  const paths: string[] = Array(SHADES).fill("");
  const side = size <= MOST_SPACED ? 0.92 : 1;
  const gap = (1 - side) / 2;
  cells.forEach((shade, cell) => {
    if (shade > 0)
      paths[shade - 1] +=
        `M${(cell % size) + gap} ${Math.floor(cell / size) + gap}h${side}v${side}h${-side}z`;
  });
  return paths;
}

export interface Plot {
  /** The range of the vertical axis, which includes zero. */
  low: number;
  high: number;
  /** In a box of 100 × 100. */
  zero: number;
  series: { line: string; dots: string }[];
}

const MOST_STEPS = 800;
export const MOST_DOTS = 60;

/** With `scattered`, the values are dots with no line between them. */
export function plot(parts: Float64Array[], scattered: boolean): Plot {
  let [low, high] = [0, 0];
  for (const part of parts) {
    for (const value of part) {
      if (value < low) low = value;
      if (value > high) high = value;
    }
  }
  if (low === high) high = 1;
  // Scaled first, since high − low can overflow.
  const unit = Math.max(high, -low);
  const height = (value: number): number => (100 * (high / unit - value / unit)) / (high / unit - low / unit);

  const series = parts.map((part) => {
    const n = part.length;
    const points = outline(part).map(
      (i) => `${n > 1 ? ((100 * i) / (n - 1)).toFixed(2) : 50} ${height(part[i]).toFixed(2)}`,
    );
    return {
      line: scattered ? "" : `M${points.join("L")}`,
      dots: scattered || n <= MOST_DOTS ? points.map((point) => `M${point}h0`).join("") : "",
    };
  });
  return { low, high, zero: height(0), series };
}

/** The indices to draw. A long vector keeps the least and greatest entry of each step, so that no spike is lost. */
function outline(values: Float64Array): number[] {
  const step = Math.ceil(values.length / MOST_STEPS);
  const indices: number[] = [];
  for (let start = 0; start < values.length; start += step) {
    let [least, greatest] = [start, start];
    for (let i = start; i < Math.min(start + step, values.length); i++) {
      if (values[i] < values[least]) least = i;
      if (values[i] > values[greatest]) greatest = i;
    }
    indices.push(...new Set([Math.min(least, greatest), Math.max(least, greatest)]));
  }
  return indices;
}
