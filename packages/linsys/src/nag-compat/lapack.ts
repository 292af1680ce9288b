export * from "@linsys/nag-compat/lapack";
