// Reading A, where knowing that it is square settles more than its file can.
import { chooseItem, findItem, type Item, type Reading, readItem } from "../contents.ts";
import type { ReadOptions } from "../options.ts";
import { type InputFile, inFile } from "./input.ts";
import { optionsForA, type SystemOptions } from "./options.ts";
import { mayHaveNumberedHeader, withoutTotalColumn, withoutTotalRow } from "./tables.ts";

export interface LeftSide extends Reading {
  item: Item;
  /** Whether its columns are named 0, 1, 2, …, as by pandas. */
  isNumbered: boolean;
}

export function readLeftSide(file: InputFile, options: SystemOptions): LeftSide {
  return inFile(file, () => {
    const { name, augmented, rectangular } = options;
    const item = (name === undefined && findItem(file.contents, "A")) || chooseItem(file.contents, name);
    const read = (more?: ReadOptions): Reading =>
      withoutTotalRow(readItem(item, { ...optionsForA(options), ...more }));

    let table = read();
    const { rows, cols } = table.matrix;
    // The header of pandas is known by being the one row too many.
    const isOneTooMany = !rectangular && rows === cols + Number(augmented !== true);
    if (options.header === undefined && isOneTooMany && cols > 1 && mayHaveNumberedHeader(table))
      table = read({ header: true });
    const isNumbered = table.columnLabels?.every((label, j) => label === String(j)) ?? false;
    if (isNumbered) table = { ...table, columnLabels: undefined };
    // In a fit, a total may be just what is to be explained.
    if (!rectangular) table = withoutTotalColumn(table, table.matrix.rows + Number(augmented === true));
    return { ...table, item, isNumbered };
  });
}
