export * from "@linsys/nag-compat/blas";
