// How any `Factored` is saved: its options, its factors, the scaling, the estimates, and A if it was kept.
import { doubleType, type Entries, exponentOf, powerOfTwo, type Scaling } from "@linsys/core/internal";
import type { FactorOptions } from "../api.ts";
import type { System } from "../driver/system.ts";
import type { FactorData } from "../factorization/data.ts";
import { Factored } from "../factorization/factored.ts";
import { reopenEntries } from "../kept-matrix.ts";
import { type Factors, factorsOf, type Method } from "../method.ts";
import type { KeptMatrix } from "../operator.ts";
import type { Family } from "../structure/family.ts";
import { type KeptFormat, keptFormats } from "./kept.ts";
import { PRECISIONS, readOptions, writeOptions } from "./options.ts";
import type { Reader } from "./reader.ts";
import { elsewhere, type ObjectFormat, unknownHere } from "./serialize.ts";
import type { Writer } from "./writer.ts";

/** How the factors of one method are saved. It is apart from `Method`, so that a bundle of `solve` has none of it. */
export interface FactorsFormat<F extends Factors = Factors> {
  write(out: Writer, f: F): void;
  /** Checks all that the method takes on trust, except the values: no bytes may make it leave its arrays, or loop. */
  read(input: Reader, common: Factors): F;
  /** Whether the method can factor this matrix, in about the room of these factors. By default it can. */
  fits?(f: F, a: Entries): boolean;
  /** The kinds of kept matrix that go with it, by tag, if they are not the usual ones. */
  readonly kept?: Readonly<Record<string, KeptFormat>>;
}

/** By the tag of the method. */
export type FactorsFormats = Readonly<Record<string, FactorsFormat>>;

function writeSystem(out: Writer, { factors, scaling, norms, conditions, ...system }: System): void {
  out.text("method", factors.tag);
  out.size("n", factors.n);
  out.flag("complex", factors.complex);
  out.text("precision", system.precision);
  out.number("info", factors.info);
  out.floats("scaling.rows", scaling?.rows);
  if (scaling?.cols !== scaling?.rows) out.floats("scaling.cols", scaling?.cols);
  out.flag("scaling.matched", system.matched);
  for (const kind of ["one", "inf"] as const) {
    out.number(`norm.${kind}`, norms[kind]);
    out.number(`condition.${kind}`, conditions[kind]);
  }
  out.number("growth", system.growth);
  out.number("contraction", system.contraction);
}

function readScaling(input: Reader, n: number, { kind }: Method): Scaling | undefined {
  const scales = (name: string): Float64Array => {
    const values = input.elements(name, doubleType(false), n) as Float64Array;
    let i = 0;
    while (i < n && values[i] === powerOfTwo(exponentOf(values[i]))) i++;
    input.check(name, i === n, "holds a scale that is not a power of two");
    return values;
  };
  const rows = input.optional("scaling.rows", scales);
  return rows && { rows, cols: (kind === "general" && input.optional("scaling.cols", scales)) || rows };
}

function readSystem(input: Reader, method: Method, format: FactorsFormat): System {
  const [n, precision] = [input.size("n"), input.choice("precision", PRECISIONS)];
  const type = { complex: input.flag("complex"), single: precision === "single" || precision === "mixed" };
  const info = input.whole("info", 0, method.kind === "definite" ? 0 : n);
  const checked = input.has("condition.inf");
  return {
    factors: format.read(input, factorsOf(method, n, type, info)),
    precision,
    scaling: readScaling(input, n, method),
    matched: input.flag("scaling.matched"),
    norms: { one: input.number("norm.one"), inf: input.number("norm.inf") },
    growth: input.number("growth", 1),
    conditions: checked ? { one: input.number("condition.one"), inf: input.number("condition.inf") } : {},
    contraction: input.number("contraction"),
  };
}

function readKept(input: Reader, method: Method, format: FactorsFormat, factors: Factors): KeptMatrix {
  const formats = format.kept ?? keptFormats;
  // Only a finite matrix is ever factored, and it may be factored again.
  input.checkFinite("a");
  const kept = formats[input.choice("a.storage", Object.keys(formats))].read(input, factors);
  const { entries } = (method.reopen ?? reopenEntries)(kept);
  input.check("a", format.fits?.(factors, entries) ?? true, "does not have the shape of its factors");
  return kept;
}

function writeData(
  out: Writer,
  { system, norms, terms, determinantError, a }: FactorData,
  format: FactorsFormat,
): void {
  writeSystem(out, system);
  for (const name of ["one", "inf", "shift"] as const) out.number(`unscaled.${name}`, norms[name]);
  out.number("terms", terms);
  out.number("determinantError", determinantError);
  format.write(out, system.factors);
  out.text("a.storage", a?.tag);
  if (a) (format.kept ?? keptFormats)[a.tag].write(out, a);
}

function readData(input: Reader, options: FactorOptions, method: Method, format: FactorsFormat): FactorData {
  const system = readSystem(input, method, format);
  return {
    options,
    system,
    norms: {
      one: input.number("unscaled.one"),
      inf: input.number("unscaled.inf"),
      shift: input.whole("unscaled.shift", -1074, 1024),
    },
    terms: input.whole("terms", 0, system.factors.n),
    determinantError: input.optional("determinantError", input.number),
    a: input.optional("a.storage", () => readKept(input, method, format, system.factors)),
  };
}

/** The format of the objects that `make` gives, for those methods of a family that have a format. */
export function factoredFormat(
  family: Family,
  formats: FactorsFormats,
  make = (options: FactorOptions): Factored => new Factored("restore", family, options),
): ObjectFormat<Factored> {
  const methodOf = (tag: string): Method | undefined =>
    family.methods.find((method) => method.tag === tag && Object.hasOwn(formats, tag));
  return {
    save: (out, f) =>
      f.linsysState(({ data }) => {
        const { tag } = data.system.factors;
        if (!methodOf(tag)) throw elsewhere(tag);
        writeOptions(out, data.options);
        writeData(out, data, formats[tag]);
        return out.finish();
      }),

    open(input) {
      const tag = input.text("method");
      const method = methodOf(tag);
      if (!method) throw unknownHere(tag);
      const options = readOptions(input, family);
      const f = make(options);
      input.check("a", f.linsysAdopt(readData(input, options, method, formats[tag])), "is missing");
      return f;
    },
  };
}
