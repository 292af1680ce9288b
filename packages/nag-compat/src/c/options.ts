import type { Parameter } from "../runtime/routine.ts";
import * as enums from "./enums.ts";

type Member = keyof typeof enums;

/** The enum member that stands for each Fortran letter, by argument. */
const MEMBERS: Record<string, Record<string, Member>> = {
  trans: { N: "Nag_NoTrans", T: "Nag_Trans", C: "Nag_ConjTrans" },
  uplo: { U: "Nag_Upper", L: "Nag_Lower" },
  diag: { N: "Nag_NonUnitDiag", U: "Nag_UnitDiag" },
  norm: { O: "Nag_OneNorm", I: "Nag_InfNorm", F: "Nag_FrobeniusNorm", M: "Nag_MaxNorm" },
  fact: { F: "Nag_Factored", N: "Nag_NotFactored", E: "Nag_EquilibrateAndFactor" },
  equed: {
    N: "Nag_NoEquilibration",
    Y: "Nag_Equilibrated",
    R: "Nag_RowEquilibration",
    C: "Nag_ColumnEquilibration",
    B: "Nag_RowAndColumnEquilibration",
  },
};

/** The C argument for the reciprocal pivot growth, which Fortran leaves in its workspace. */
export const GROWTH = "recip_growth_factor";

export function memberFor(key: string, letter: string): Member | undefined {
  return MEMBERS[key]?.[letter];
}

export function enumValue({ key }: Parameter, letter: string): number {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the table holds names, for the messages
  return enums[MEMBERS[key][letter]];
}

/** The Fortran letter for an enum value. A member of another enum gives "?", which no routine accepts. */
export function optionLetter(parameter: Parameter, value: unknown): string {
  for (const letter in MEMBERS[parameter.key]) if (enumValue(parameter, letter) === value) return letter;
  return "?";
}

/** The names of the members that an argument accepts. */
export function memberNames({ key, letters }: Parameter): string[] {
  return [...letters].flatMap((letter) => memberFor(key, letter) ?? []);
}
