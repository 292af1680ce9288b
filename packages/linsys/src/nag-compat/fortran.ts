export * from "@linsys/nag-compat/fortran";
