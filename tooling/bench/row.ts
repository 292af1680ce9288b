/** What measuring a row gives. */
export interface Measurement {
  /** The row's figure, once for each round. Empty if there was nothing to compare with. */
  samples: number[];
  /** The median time of one call of linsys. */
  seconds?: number;
  /** Each peer's time ÷ linsys's. */
  peers?: Record<string, number>;
  note?: string;
}

/** The addon's instruction sets for which there are targets. */
export type Instructions = "avx512" | "avx2";

/** A limit on a figure: for every back end, or for the addon on each instruction set. */
export type Target = number | Record<Instructions, number>;

/** One line of the benchmark. */
export interface Row {
  name: string;
  /** What the figure is relative to, or what it counts. */
  against: string;
  /** The most that the figure may be, or with `atLeast` the least. */
  target?: Target;
  atLeast?: boolean;
  unit?: string;
  /** The row's cost is bytes, not seconds. */
  isSize?: boolean;
  isThreaded?: boolean;
  /** The most that a time may be, relative to that in a baseline. It is 1 if left out; `null` is no limit. */
  slowdown?: number | null;
  /** The kernels to run on, if not those of the whole run. */
  kernels?: "wasm" | "native";
  /** The table of docs/performance.md that shows the row, if one does. */
  table?: string;
  measure(): Promise<Measurement>;
  /** Prepares linsys's side alone. Each call of the result measures its cost once, in seconds or bytes. */
  alone(): Promise<() => number>;
}

/** Rows that are printed together. */
export interface Group {
  name: string;
  title: string;
  rows: Row[];
}

export interface Result extends Measurement {
  row: Row;
  against: string;
  target?: number;
  atLeast?: boolean;
  unit?: string;
  /** If given, a figure is level with its target when it passes it by less than this factor, or in under 70% of the rounds. */
  noise?: number;
  /** Why the row gave no figure, if it threw or gave a wrong answer. */
  failure?: string;
}

/** Every word of the filter must be a word of the group's name or the row's; commas separate alternatives. */
export function selectRows(group: Group, filter: string[]): Row[] {
  const words = (text: string): string[] => text.toLowerCase().match(/[\w⁰-⁹¹²³·×-]+/g) ?? [];
  const terms = filter.flatMap((text) => text.split(/\s+/)).filter(Boolean);
  return group.rows.filter((row) => {
    const own = words(`${group.name} ${row.name}`);
    return terms.every((term) => words(term).some((word) => own.includes(word)));
  });
}

export function median(values: number[]): number {
  const sorted = [...values].sort((x, y) => x - y);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export function targetOn(instructions: Instructions | undefined, target?: Target): number | undefined {
  return typeof target === "object" ? instructions && target[instructions] : target;
}

export type Verdict = "met" | "level" | "missed";

/** How the figure stands to its target, if there are both. */
export function verdictOf({
  samples,
  target,
  atLeast,
  noise,
}: Omit<Result, "row" | "against">): Verdict | undefined {
  if (target === undefined || samples.length === 0) return undefined;
  const excesses = samples.map((figure) => (atLeast ? target / figure : figure / target));
  if (median(excesses) <= 1) return "met";
  const isClear = excesses.filter((excess) => excess > 1).length >= 0.7 * samples.length;
  return noise && (median(excesses) <= noise || !isClear) ? "level" : "missed";
}
