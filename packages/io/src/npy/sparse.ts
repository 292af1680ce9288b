// The .npz files of scipy.sparse.save_npz.
import type { Member } from "../archive/members.ts";
import type { Numbers } from "../binary.ts";
import { shortText } from "../bytes.ts";
import { rewording } from "../contents.ts";
import { parseError, quote } from "../errors.ts";
import type { ReadOptions } from "../options.ts";
import { eachCompressed } from "../sparse/compressed.ts";
import { matrixFromTriplets } from "../sparse/matrix.ts";
import type { AnyStorage } from "../sparse/storage.ts";
import { Triplets } from "../sparse/triplets.ts";
import { readHeader } from "./header.ts";
import { type NpyArray, readArray } from "./read.ts";

export function isSparseNpz(members: readonly Member[]): boolean {
  return ["format.npy", "shape.npy", "data.npy"].every((name) => members.some(({ path }) => path === name));
}

export function readSparseNpz(members: readonly Member[], options: ReadOptions): AnyStorage {
  const find = (name: string): Member | undefined => members.find(({ path }) => path === `${name}.npy`);
  const bytesOf = (name: string): Uint8Array => {
    const member = find(name);
    if (member === undefined) throw parseError(`the sparse matrix lacks its array "${name}"`);
    return member.bytes();
  };
  const array = (name: string): NpyArray => {
    const bytes = bytesOf(name);
    return rewording(
      (message) => `in "${name}", ${message}`,
      () => readArray(bytes),
    );
  };

  const shape = array("shape").re;
  if (shape.length < 1 || shape.length > 2)
    throw parseError(`the array has ${shape.length} dimensions, and a matrix has 2`);
  const isVector = shape.length === 1;
  const [rows, cols] = [shape.at(0), isVector ? 1 : shape.at(1)];
  const data = array("data");
  const count = data.re.length;
  const triplets = new Triplets({ rows, cols, complex: data.im !== undefined, symmetry: "general", count });
  const add = (row: number, col: number, k: number): void =>
    triplets.push(row, col, data.re.at(k), data.im?.at(k) ?? 0);

  const format = wordOf(bytesOf("format"));
  if (format === "csc" || (format === "csr" && isVector)) {
    eachCompressed(array("indptr").re, array("indices").re, cols, count, (col, row, k) => add(row, col, k));
  } else if (format === "csr" || format === "bsr") {
    const [blocks, height = 1, width = 1] = data.shape;
    eachCompressed(
      array("indptr").re,
      array("indices").re,
      rows / height,
      width && blocks,
      (blockRow, blockCol, k) => {
        for (let i = 0; i < height; i++) {
          for (let j = 0; j < width; j++)
            add(blockRow * height + i, blockCol * width + j, offsetIn(data, [k, i, j]));
        }
      },
    );
  } else if (format === "coo") {
    const [row, col] = find("coords")
      ? [0, 1].map((axis) => lineOf(array("coords"), axis))
      : [array("row").re, array("col").re];
    if (row.length !== count || (!isVector && col.length !== count)) throw differentLengths();
    for (let k = 0; k < count; k++) add(row.at(k), isVector ? 0 : col.at(k), k);
  } else if (format === "dia") {
    // data[d][j] is the entry of diagonal d in column j. The rest is padding.
    const offsets = array("offsets").re;
    if (data.shape.length !== 2 || offsets.length !== data.shape[0]) throw differentLengths();
    for (let d = 0; d < offsets.length; d++) {
      const offset = offsets.at(d);
      for (let j = Math.max(0, offset); j < Math.min(data.shape[1], cols, rows + offset); j++)
        add(j - offset, j, offsetIn(data, [d, j]));
    }
  } else throw parseError(`the sparse format ${quote(format)} is unknown; save it after tocsr()`);
  return matrixFromTriplets(triplets, options);
}

function differentLengths(): Error {
  return parseError("the sparse matrix is damaged: its arrays differ in length");
}

/** A short ASCII string, stored as bytes or as UTF-32. */
function wordOf(bytes: Uint8Array): string {
  const { offset } = readHeader(bytes);
  return shortText(bytes.subarray(offset, offset + 64).filter((byte) => byte !== 0));
}

/** Where an entry is among the numbers of its array. */
function offsetIn({ shape, fortranOrder }: NpyArray, index: number[]): number {
  let offset = 0;
  for (let k = 0; k < shape.length; k++) {
    const axis = fortranOrder ? shape.length - 1 - k : k;
    offset = offset * shape[axis] + (index[axis] ?? 0);
  }
  return offset;
}

/** One row of a two-dimensional array; empty if there is no such row. */
function lineOf(array: NpyArray, row: number): Numbers {
  const length = array.shape.length === 2 && row < array.shape[0] ? array.shape[1] : 0;
  return { length, at: (k) => array.re.at(offsetIn(array, [row, k])) };
}
