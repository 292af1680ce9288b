// From what the visitor gave to A and b of matching shapes, read as the command reads them.
import {
  choicesIn,
  type InputFile,
  openInput,
  type System as ReadSystem,
  readSystem,
} from "@linsys/io/internal";
import { LinsysError } from "linsys";
import type { Input, Report, Source } from "../messages.ts";
import { GENERATORS } from "./generate.ts";

export type System = Pick<ReadSystem, "a" | "b" | "notes"> &
  Partial<Pick<ReadSystem, "unknownLabels" | "decimal">>;

const isBlank = (source: Source): boolean => typeof source === "string" && source.trim() === "";

async function open(name: string, source: Source, header: boolean | undefined): Promise<InputFile> {
  return openInput(name, typeof source === "string" ? source : await source.arrayBuffer(), { header });
}

export async function systemOf(
  { a, generated, b, settings }: Input,
  report: (message: Report) => void,
): Promise<System> {
  const built = generated === undefined ? undefined : GENERATORS[generated]();
  if (built && isBlank(b)) return built;
  if (!built && isBlank(a))
    throw new LinsysError("parse", "A is empty. Paste a matrix, drop a file or pick an example.");

  report({ progress: { stage: "Reading" } });
  const fileA: InputFile = built
    ? {
        name: "In A",
        contents: [{ name: "", read: () => ({ matrix: built.a, kind: "printed", notes: [] }) }],
      }
    : await open("In A", a, settings.header);
  const fileB = isBlank(b) ? undefined : await open("In b", b, settings.bHeader);
  report({ names: { name: choicesIn(fileA), bName: choicesIn(fileB ?? fileA) } });

  const onProgress = (fraction: number): void => report({ progress: { stage: "Reading", fraction } });
  const system = readSystem(fileA, fileB, {
    ...settings,
    augmented: settings.augmented ?? "auto",
    onProgress,
  });
  if (system.a.rows === 0) throw new LinsysError("shape", "A is 0 × 0. It needs at least one row.");

  const { originOfA, originOfB } = system;
  const notes = system.notes.map((note) => `${note}.`);
  if (originOfB === "ones") notes.push("b is A·(1, …, 1), so x should be close to all ones.");
  else if (originOfB !== "augmented" && !fileB)
    notes.push(`A and b are the “${originOfA.item}” and “${originOfB.item}” of the same input.`);
  return { ...system, notes };
}
