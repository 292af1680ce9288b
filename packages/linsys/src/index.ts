export {
  backend,
  band,
  configure,
  isLinsysError,
  LinsysError,
  matrix,
  multiply,
  packed,
  tridiagonal,
  vector,
} from "@linsys/core";
export { factor, lu, solve, solveWithBounds } from "@linsys/general";
