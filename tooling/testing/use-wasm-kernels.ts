import { configure } from "@linsys/core";

configure({ addon: false });
