export { LinsysError } from "@linsys/core";
