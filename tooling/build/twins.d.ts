/** A second copy of a module of loops. It can be used only through core's `byPrecision`, which gives it the first one's type. */
declare module "*?single" {
  export const loops: unknown;
}

/** A worker's module with all that it imports, as the text of a script. See embed-worker.ts. */
declare module "*?program" {
  const text: string;
  export default text;
}
