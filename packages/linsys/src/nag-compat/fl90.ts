export * from "@linsys/nag-compat/fl90";
