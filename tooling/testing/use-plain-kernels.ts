import { configure } from "@linsys/core";

configure({ wasm: false });
