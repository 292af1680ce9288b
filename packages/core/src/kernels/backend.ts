import { settings } from "../settings.ts";
import { kernelModule } from "./wasm/module.ts";

/** What runs large jobs. */
export interface Backend {
  kernels: "wasm" | "plain" | "native";
  threads: number;
}

/** Reports which kernels large jobs run on, and on how many threads. */
export function backend(): Backend {
  const { native, wasm } = settings();
  if (native) return { kernels: "native", threads: 1 };
  return { kernels: wasm !== false && kernelModule() ? "wasm" : "plain", threads: 1 };
}
