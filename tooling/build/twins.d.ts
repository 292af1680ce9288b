/** A second copy of a module of loops. It can be used only through core's `byPrecision`, which gives it the first one's type. */
declare module "*?single" {
  export const loops: unknown;
}
