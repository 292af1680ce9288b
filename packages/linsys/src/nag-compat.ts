export * from "@linsys/nag-compat";
