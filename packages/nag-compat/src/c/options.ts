import * as enums from "./enums.ts";

type Member = keyof typeof enums;

const LABELS = { N: "Nag_NoLabels", I: "Nag_IntegerLabels", C: "Nag_CharacterLabels" } as const;

/** The enum member that stands for each Fortran letter, by argument. */
const MEMBERS: Record<string, Record<string, Member>> = {
  trans: { N: "Nag_NoTrans", T: "Nag_Trans", C: "Nag_ConjTrans" },
  side: { L: "Nag_LeftSide", R: "Nag_RightSide" },
  uplo: { U: "Nag_Upper", L: "Nag_Lower" },
  diag: { N: "Nag_NonUnitDiag", U: "Nag_UnitDiag", B: "Nag_NonRefDiag" },
  norm: { O: "Nag_OneNorm", I: "Nag_InfNorm", F: "Nag_FrobeniusNorm", M: "Nag_MaxNorm" },
  fact: { F: "Nag_Factored", N: "Nag_NotFactored", E: "Nag_EquilibrateAndFactor" },
  equed: {
    N: "Nag_NoEquilibration",
    Y: "Nag_Equilibrated",
    R: "Nag_RowEquilibration",
    C: "Nag_ColumnEquilibration",
    B: "Nag_RowAndColumnEquilibration",
  },
  order: { R: "Nag_RowMajor", C: "Nag_ColMajor" },
  matrix: { G: "Nag_GeneralMatrix", L: "Nag_LowerMatrix", U: "Nag_UpperMatrix" },
  cmplxform: { A: "Nag_AboveForm", B: "Nag_BracketForm", D: "Nag_DirectForm" },
  labrow: LABELS,
  labcol: LABELS,
};

export function memberFor(key: string, letter: string): Member | undefined {
  return MEMBERS[key]?.[letter];
}

export function enumValue(key: string, letter: string): number {
  // biome-ignore lint/performance/noDynamicNamespaceImportAccess: the table holds names, for the messages
  return enums[MEMBERS[key][letter]];
}

/** The Fortran letter for an enum value. A member of another enum gives "?", which no routine accepts. */
export function optionLetter(key: string, value: unknown): string {
  for (const letter in MEMBERS[key]) if (enumValue(key, letter) === value) return letter;
  return "?";
}

/** The names of the members that stand for `letters`, or of all that the argument's enum has. */
export function memberNames(key: string, letters?: string): string[] {
  return [...(letters ?? Object.keys(MEMBERS[key]))].flatMap((letter) => memberFor(key, letter) ?? []);
}
