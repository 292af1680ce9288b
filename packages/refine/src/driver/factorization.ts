// The object that `factor` returns.
import { type DenseMatrix, LinsysError, type MatrixInput } from "@linsys/core";
import {
  BOOLEAN,
  checkOptions,
  describeValue,
  type Entries,
  exponentOf,
  fillView,
  largestEntry,
  newView,
  powerOfTwo,
  scaled,
  snapshot,
  timesPowerOfTwo,
  toMatrix,
  type View,
  withProgress,
} from "@linsys/core/internal";
import type { FactorOptions, Precision, SubstituteOptions } from "../api.ts";
import { Determinant, type DeterminantParts } from "../determinant.ts";
import type { MethodName } from "../method.ts";
import { termsPerRow } from "../refinement/residual.ts";
import { uniformScaling } from "../scaling/equilibrate.ts";
import { type Survey, survey } from "../scaling/survey.ts";
import { declare, type Family } from "../structure/declare.ts";
import { doubtsUnits, prepare, type Task } from "./prepare.ts";
import { Request } from "./request.ts";
import { checkFamilyOptions, SUBSTITUTE } from "./rules.ts";
import { requireConverged, solveOrRetry, surveyFinite } from "./solve.ts";
import { ReusedStorage, scratchIn } from "./storage.ts";
import { conditionOf, needsResiduals, requireSolvable, type System } from "./system.ts";
import { magnifiesErrors, normalised } from "./units.ts";

/** The norms of A as given, times 2^−shift so that they are in range. */
interface Norms {
  one: number;
  inf: number;
  shift: number;
}

function normsOf(a: Entries, given: Survey): Norms {
  const size = Math.max(given.rows.most, given.cols.most);
  if (size > 1e-280 && size < 1e280) return { one: given.cols.most, inf: given.rows.most, shift: 0 };
  const half = exponentOf(largestEntry(a) || 1) >> 1;
  const { rows, cols } = survey(scaled(a, uniformScaling(a.rows, powerOfTwo(-half), true)));
  return { one: cols.most, inf: rows.most, shift: 2 * half };
}

/** What a factorization holds. */
export interface State {
  readonly family: Family;
  readonly options: FactorOptions;
  readonly checked: boolean;
  system: System;
  readonly norms: Norms;
  readonly solveWork: number;
  /** For a precision that refines: the task, with its own copy of A. */
  readonly task?: Task;
  /** Otherwise: a copy of the scaled matrix for solves with A, and for those with Aᵀ, where `doubtsUnits` wants one. */
  readonly copies: readonly (Entries | undefined)[];
}

export class Factored {
  private state: State | undefined;
  private readonly storage = new ReusedStorage(false);
  private readonly scratch = new ReusedStorage(false);
  private order?: number;
  protected readonly options: FactorOptions;

  constructor(
    caller: string,
    private readonly family: Family,
    options: FactorOptions | undefined,
  ) {
    checkFamilyOptions(caller, options, family);
    this.options = { ...options, structure: options?.structure ?? family.structures[0] };
  }

  /** For sibling packages. */
  linsysState(): State {
    if (this.state) return this.state;
    throw new LinsysError(
      "argument",
      "The last refactor failed and overwrote these factors. Call refactor again.",
    );
  }

  /** Lets a subclass keep what it needs of A, which lasts only for this call. */
  protected loaded(_a: Entries, _system: System): void {}

  get n(): number {
    return this.order ?? 0;
  }

  get method(): MethodName {
    return this.linsysState().system.method.name;
  }

  get precision(): Precision {
    return this.linsysState().system.precision;
  }

  get singular(): boolean {
    return this.linsysState().system.factors.info !== 0;
  }

  refactor(next: MatrixInput): this {
    const { family, options, storage } = this;
    const { precision = "double", check = true, structure = family.structures[0] } = options;
    const { method, entries } = family.plan(declare(next, structure, options));
    if (entries.rows !== (this.order ?? entries.rows)) {
      throw new LinsysError(
        "shape",
        `refactor needs a matrix of order ${this.order}, not ${entries.rows}. Call factor for another size.`,
      );
    }
    const given = surveyFinite(entries);
    const keep = needsResiduals(precision);
    const task: Task = { method, a: keep ? snapshot(entries) : entries, precision, storage, given, check };
    const system = withProgress(method.work(entries), options.onProgress, () => {
      this.state = undefined;
      return prepare(task);
    });
    this.loaded(entries, system);
    const doubts = keep ? [] : doubtsUnits(system);
    const copy = doubts.includes(true) ? snapshot(system.entries as Entries) : undefined;
    // Solves against the copy may need rcond, and would each estimate it again.
    if (copy) conditionOf(system);
    if (!keep) system.entries = undefined;
    this.order = entries.rows;
    const solveWork = entries.rows * termsPerRow(entries);
    this.state = {
      family,
      options,
      checked: check,
      system,
      norms: normsOf(entries, given),
      solveWork,
      task: keep ? task : undefined,
      copies: doubts.map((doubt) => (doubt ? copy : undefined)),
    };
    return this;
  }

  solve(b: unknown, given?: SubstituteOptions): unknown {
    checkOptions("solve", given, SUBSTITUTE);
    const options = given ?? {};
    const state = this.linsysState();
    const check = options.check ?? state.checked;
    const level = check ? "checked" : "unchecked";
    const request = new Request(b, this.n, state.system.factors.complex, options);
    withProgress(state.solveWork * request.b.cols, options.onProgress, () => {
      const { task, system } = state;
      requireSolvable(system, check);
      const scratch = scratchIn(this.scratch);
      const entries = check && state.copies[+!!request.transpose];
      // A retry must not overwrite factors that stay in use if it fails.
      const [used, outcomes] = task
        ? solveOrRetry({ ...task, storage: new ReusedStorage(false) }, system, request, level, scratch)
        : [system, request.solve(entries ? { ...system, entries } : system, level, scratch)];
      if (check) requireConverged(used, request, outcomes);
    });
    return request.finish();
  }

  rcond(norm: "one" | "inf" | "1" | 1 = "one"): number {
    if (!["one", "inf", "1", 1].includes(norm)) {
      throw new LinsysError(
        "argument",
        `rcond: the norm must be "one" or "inf", not ${describeValue(norm)}.`,
      );
    }
    const kind = norm === "inf" ? norm : "one";
    const { system, norms } = this.linsysState();
    const { scaling, inverse } = system;
    if (this.n === 0 || this.singular || (!scaling && kind === "one" && norms.shift === 0))
      return conditionOf(system);
    // A⁻¹ = diag(cols) · (scaled A)⁻¹ · diag(rows).
    const [left, leftShift] = scaling ? normalised(scaling.cols) : [undefined, 0];
    const [right, rightShift] = scaling ? normalised(scaling.rows) : [undefined, 0];
    const condition = timesPowerOfTwo(
      inverse.norm(kind, norms[kind], false, left, right),
      norms.shift + leftShift + rightShift,
    );
    return Math.min(1, 1 / condition) || 0;
  }

  det(): DeterminantParts {
    const { factors, scaling } = this.inDouble();
    const product = new Determinant();
    if (factors.info) product.multiply(0);
    else factors.determinant(product);
    for (let i = 0; scaling && i < this.n; i++)
      product.exponent -= exponentOf(scaling.rows[i]) + exponentOf(scaling.cols[i]);
    return product.parts(factors.complex);
  }

  inverse(options?: { check?: boolean }): DenseMatrix {
    checkOptions("inverse", options, { check: BOOLEAN });
    const { n } = this;
    const check = options?.check ?? this.linsysState().checked;
    const system = this.inDouble();
    const { factors, scaling } = system;
    requireSolvable(system, check);
    const identity = (): View => {
      const view = newView(factors, n, n);
      fillView(view.diagonal(), 1);
      return view;
    };
    const refined = (): DenseMatrix => this.solve(toMatrix(identity()), { check }) as DenseMatrix;
    if (system.precision === "extra") return refined();
    let inverse = factors.inverse?.();
    if (!inverse) {
      inverse = identity();
      factors.solve(inverse, false);
    }
    const unscaled = scaled(inverse, scaling && { rows: scaling.cols, cols: scaling.rows });
    if (check && scaling && doubtsUnits(system)[0] && magnifiesErrors(inverse, unscaled, scaling))
      return refined();
    const result = toMatrix(unscaled);
    if (check && !result.data.every(Number.isFinite)) {
      throw new LinsysError("non-finite", "The inverse overflows the range of a double. Scale a up.");
    }
    return result;
  }

  /** The system, factored again in double precision if it is mixed: refinement cannot mend a determinant or a factor. */
  protected inDouble(): System {
    const state = this.linsysState();
    if (state.task && state.system.precision === "mixed") {
      state.system = prepare({ ...state.task, precision: "double", storage: this.storage });
    }
    return state.system;
  }
}

/** `factor` for a family of structures. */
export function factorIn(family: Family, a: MatrixInput, options?: FactorOptions): Factored {
  return new Factored("factor", family, options).refactor(a);
}
