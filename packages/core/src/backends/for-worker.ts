import { type Settings, settings } from "../settings.ts";
import { homeFolder, loadAddon } from "./addon/load.ts";
import { threadCount } from "./wasm/threads/team.ts";

/**
 * The settings under which a worker gives this thread's bits. It inherits neither the environment nor the flags that
 * forbid addons, so those are decided here. A native BLAS belongs to one thread, and is left out.
 */
export function settingsForWorker(): Settings {
  const { engine: _, ...own } = settings();
  const addon = own.wasm !== false && own.addon !== false && loadAddon() !== null;
  return { ...own, addon, threads: threadCount(), folder: homeFolder() };
}

/** Puts those in the place of this thread's settings. */
export function adoptSettings(given: Settings): void {
  const own = settings();
  for (const name of Object.keys(own)) delete own[name as keyof Settings];
  Object.assign(own, given);
}
