// Between the names of C's enum members and error codes, and their values.
import * as codes from "../c/codes.ts";
import * as enums from "../c/enums.ts";

const valueIn = (table: object, name: string): number =>
  Object.entries(table).find(([key]) => key === name)?.[1] ?? -1;
const nameIn = (table: object, value: number): string | null =>
  Object.entries(table).find(([, own]) => own === value)?.[0] ?? null;

/**
 * The value of an enum member such as "Nag_Lower", or -1 for an unknown name. The type argument stands for C's
 * cast: `nag_enum_name_to_value<Nag_UploType>(name)`.
 */
export function nag_enum_name_to_value<Enum extends number = number>(enum_name: string): Enum {
  return valueIn(enums, enum_name) as Enum;
}

/** The name of an enum member, or null for an unknown value. */
export function nag_enum_value_to_name(enum_value: number): string | null {
  return nameIn(enums, enum_value);
}

/** The value of an error code such as "NE_SINGULAR", or -1 for an unknown name. */
export function nag_error_name_to_code(error_name: string): number {
  return valueIn(codes, error_name);
}

/** The name of an error code, or null for an unknown value. */
export function nag_code_to_error_name(code: number): string | null {
  return nameIn(codes, code);
}

export {
  nag_code_to_error_name as x04ndc,
  nag_enum_name_to_value as x04nac,
  nag_enum_value_to_name as x04nbc,
  nag_error_name_to_code as x04ncc,
};
