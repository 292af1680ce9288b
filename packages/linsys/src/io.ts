export * from "@linsys/io";
