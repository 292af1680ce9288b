export * from "@linsys/nag-compat/toolbox";
