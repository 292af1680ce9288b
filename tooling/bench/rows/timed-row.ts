import { Problem, type Shape } from "../problem.ts";
import { type Contender, race, warmed } from "../race.ts";
import type { Row } from "../row.ts";

export interface TimedRow extends Omit<Row, "measure" | "alone"> {
  shape: Shape;
  ours(problem: Problem): Promise<Contender>;
  /** The figure is our time ÷ that of the fastest of these. */
  references(problem: Problem): Contender[] | Promise<Contender[]>;
  peers?(problem: Problem): Promise<Record<string, Contender>>;
  /** How many calls of linsys one run makes. */
  calls?: number;
}

/** A row that races linsys against others on one problem. */
export function timedRow({ shape, ours, references, peers, calls = 1, ...row }: TimedRow): Row {
  return {
    ...row,
    async measure() {
      const problem = new Problem(shape);
      const { seconds = 0, ...rest } = race({
        ours: await ours(problem),
        references: await references(problem),
        peers: await peers?.(problem),
      });
      return { ...rest, seconds: seconds / calls };
    },
    async alone() {
      const turn = warmed(await ours(new Problem(shape)));
      return () => turn() / calls;
    },
  };
}

/** The row, shown in a table of docs/performance.md. */
export const inTable = (table: string, row: Row): Row => ({ ...row, table });

/** 1000 as it is, and 1000000 as 10⁶. */
export function sizeName(n: number): string {
  if (n < 10_000) return `${n}`;
  const [digits, exponent] = n.toExponential().split("e+");
  return `${digits === "1" ? "" : `${digits}·`}10${"⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(exponent)]}`;
}
