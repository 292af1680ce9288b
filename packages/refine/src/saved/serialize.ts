// `serialize` and `restore`, for the kinds of object that a package makes.
import { LinsysError } from "@linsys/core";
import { describeValue } from "@linsys/core/internal";
import type { Restore, Saveable, Serialize } from "../api.ts";
import { unreadable } from "./frame.ts";
import { Reader } from "./reader.ts";
import { Writer } from "./writer.ts";

/** How one kind of object is saved. */
export interface ObjectFormat<T = unknown> {
  /** Adds its fields, and finishes the bytes. */
  save(out: Writer, f: T): Uint8Array<ArrayBuffer>;
  open(input: Reader): T;
}

/** By `linsysKind`, the name of the function that makes the object. They are built on first need. */
export type ObjectFormats = () => Readonly<Record<string, ObjectFormat>>;

export function elsewhere(name: string): LinsysError {
  return new LinsysError(
    "argument",
    `serialize: this package does not have the factors of ${describeValue(name)}. Import serialize from the package that made them, or from linsys.`,
  );
}

export function unknownHere(name: string): LinsysError {
  return unreadable(
    `the bytes hold the factors of ${describeValue(name)}, which are from another package or a newer release. Import restore from the latest linsys`,
  );
}

export function makeSerialize(formats: ObjectFormats): Serialize {
  let known: ReturnType<ObjectFormats> | undefined;
  return function serialize(f) {
    const kind = (f as { linsysKind?: unknown } | undefined)?.linsysKind;
    if (typeof kind !== "string") {
      throw new LinsysError(
        "argument",
        `serialize: f is ${describeValue(f)}, not a factorization. Give what factor or its like returned.`,
      );
    }
    known ??= formats();
    if (!Object.hasOwn(known, kind)) throw elsewhere(kind);
    const out = new Writer();
    out.text("kind", kind);
    return known[kind].save(out, f);
  };
}

export function makeRestore<Usual extends Saveable>(formats: ObjectFormats): Restore<Usual> {
  let known: ReturnType<ObjectFormats> | undefined;
  return function restore(bytes: unknown) {
    known ??= formats();
    const input = new Reader(bytes);
    const kind = input.text("kind");
    if (!Object.hasOwn(known, kind)) throw unknownHere(kind);
    const f = known[kind].open(input);
    input.finish();
    return f;
  } as Restore<Usual>;
}
