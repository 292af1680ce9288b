import { type Contents, chooseItem, type Item, matricesOf, readItem } from "../contents.ts";
import { parseError } from "../errors.ts";

/** A file in an archive. */
export interface Member {
  path: string;
  bytes(): Uint8Array;
}

/** Folders, hidden files and papers. */
const NO_DATA = /\/$|(?:^|\/)(?:\.[^/.]|__MACOSX|readme|licen[cs]e)/i;

/**
 * An item for each file, named without its folder and extension unless that would make two names alike. The
 * SuiteSparse Matrix Collection puts A in NAME/NAME.mtx, and b in NAME/NAME_b.mtx.
 */
export function itemsOfMembers(members: readonly Member[], open: (member: Member) => Contents): Contents {
  const files = members.filter(({ path }) => !NO_DATA.test(path));
  const stems = files.map(({ path }) =>
    path.slice(path.lastIndexOf("/") + 1).replace(/(?<=.)\.\w+(?:\.gz)?$/, ""),
  );
  const distinct = new Set(stems).size === stems.length;

  return files.map((member, k): Item => {
    const { path } = member;
    const folder = path.split("/").at(-2);
    let contents: Contents | undefined;
    return {
      name: distinct ? stems[k] : path,
      role: stems[k] === folder ? "a" : stems[k] === `${folder}_b` ? "b" : undefined,
      read(options) {
        contents ??= open(member);
        if (matricesOf(contents).length > 1 && !contents.some(({ role }) => role === "a")) {
          throw parseError("there are several matrices; unpack the archive first");
        }
        const reading = readItem(chooseItem(contents, undefined), options);
        return reading.kind === "npy" ? { ...reading, kind: "npz" } : reading;
      },
    };
  });
}
