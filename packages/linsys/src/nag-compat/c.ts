export * from "@linsys/nag-compat/c";
