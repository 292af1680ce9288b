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

/** One line of the benchmark. */
export interface Row {
  name: string;
  /** What the figure is relative to, or what it counts. */
  against: string;
  /** The most that the figure may be, or with `atLeast` the least. */
  target?: number;
  atLeast?: boolean;
  unit?: string;
  measure(): Promise<Measurement>;
}

/** Rows that share a table. */
export interface Group {
  name: string;
  title: string;
  rows: Row[];
}

export interface Result extends Omit<Row, "measure">, Measurement {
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

/** Whether the figure meets its target, if there are both. */
export function isMet({ samples, target, atLeast }: Result): boolean | undefined {
  if (target === undefined || samples.length === 0) return undefined;
  return atLeast ? median(samples) >= target : median(samples) <= target;
}
