import { readFileSync } from "node:fs";
import { isLinsysError } from "@linsys/core";
import { readMatrix } from "@linsys/io";
import { zipSync } from "fflate";

export const rowsOf = (source, options?) => readMatrix(source, options).toArray();

export const z = (re, im) => ({ re, im });

/** The error that reading `source` throws, as "code: message". */
export function failure(source, options?) {
  try {
    return `read ${JSON.stringify(rowsOf(source, options))}`;
  } catch (error) {
    if (!isLinsysError(error)) throw error;
    return `${error.code}: ${error.message}`;
  }
}

/** A .npy file, built without the writer under test. */
export function npy(descr, shape, data, { fortran = false, version = 1 } = {}) {
  const text = `{'descr': '${descr}', 'fortran_order': ${fortran ? "True" : "False"}, 'shape': ${shape}, }\n`;
  const length = Buffer.alloc(version === 1 ? 2 : 4);
  length.writeUInt16LE(text.length);
  return Buffer.concat([
    Buffer.from("\x93NUMPY", "latin1"),
    Buffer.of(version, 0),
    length,
    Buffer.from(text),
    data,
  ]);
}

export const fixture = (name) => readFileSync(new URL(`./fixtures/${name}`, import.meta.url));

/** A test's text, with " / " between its lines. */
export const lines = (text) => text.replaceAll(" / ", "\n");

export const A = [
  [2, 1, -1],
  [-3, -1, 2],
  [-2, 0, 2.5],
];
export const B = [[8], [-11], [-6.5]];
export const C = [
  [z(1, 2), z(0.5, -10.25)],
  [z(-3, 0), z(0, 4)],
];

export function zip(files, level = 6) {
  const members = Object.entries(files).map(([path, content]) => [
    path,
    new Uint8Array(Buffer.from(content)),
  ]);
  return Buffer.from(zipSync(Object.fromEntries(members), { level, mtime: "2024-01-01" }));
}

/** A workbook of one sheet, from the XML of its rows. */
export function workbook(rows, level?) {
  return zip(
    {
      "xl/workbook.xml": '<workbook><sheets><sheet name="S" r:id="1"/></sheets></workbook>',
      "xl/_rels/workbook.xml.rels": '<Relationships><Relationship Id="1" Target="s.xml"/></Relationships>',
      "xl/s.xml": `<worksheet><sheetData>${rows}</sheetData></worksheet>`,
    },
    level,
  );
}
