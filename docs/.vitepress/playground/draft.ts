// What the visitor has entered. It outlives the page in this tab, and a small one fits in a link.
import { EXAMPLES } from "./examples.ts";
import type { Input } from "./results.ts";
import { validSettings } from "./settings.ts";

export interface Draft extends Input {
  /** The key of the example, until it is edited. */
  example?: string | undefined;
}

const KEY = "linsys-playground";
/** Mail and chat programs cut longer ones. */
const LONGEST_LINK = 8000;

/** Unlike the tab's storage, this can hold files, for a visit to another page of the manual. */
let latest: Draft | undefined;

export function draftOf(example: string): Draft {
  const { a, b = "" } = EXAMPLES[example];
  return { example, generated: a === undefined ? example : undefined, a: a ?? "", b, settings: {} };
}

/** Files are left out. */
function encode({ example, generated, a, b, settings }: Draft): string {
  const fields = Object.entries(example ? { example } : { generated, a, b, ...settings });
  const given = fields.filter(([, value]) => value !== undefined && !(value instanceof File));
  return String(new URLSearchParams(given.map(([key, value]) => [key, String(value)])));
}

function decode(text: string): Draft | undefined {
  const { example = "", generated = "", a, b, ...settings } = Object.fromEntries(new URLSearchParams(text));
  if (Object.hasOwn(EXAMPLES, example)) return draftOf(example);
  if (a === undefined && b === undefined) return undefined;
  const isGenerated = Object.hasOwn(EXAMPLES, generated) && EXAMPLES[generated].a === undefined;
  return {
    generated: isGenerated ? generated : undefined,
    a: a ?? "",
    b: b ?? "",
    settings: validSettings(settings),
  };
}

export function keep(draft: Draft): void {
  latest = draft;
  // A link in the address would bring its system back at the next reload.
  if (linkedDraft()) history.replaceState(history.state, "", location.pathname + location.search);
  try {
    sessionStorage.setItem(KEY, encode(draft));
  } catch {
    // Storage may be forbidden, or full.
  }
}

export function keptDraft(): Draft | undefined {
  try {
    return latest ?? decode(sessionStorage.getItem(KEY) ?? "");
  } catch {
    return undefined;
  }
}

export function linkedDraft(): Draft | undefined {
  return decode(location.hash.slice(1));
}

/** The part of a link after the #, which browsers send to no server. Undefined if the system does not fit. */
export function fragmentOf(draft: Draft): string | undefined {
  const fits = [draft.a, draft.b].every(
    (source) => typeof source === "string" && source.length <= LONGEST_LINK,
  );
  const fragment = fits ? encode(draft) : undefined;
  return fragment && fragment.length <= LONGEST_LINK ? fragment : undefined;
}
