// A Verdaccio on loopback, with no link to any other registry.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { ROOT, USER_ENV } from "../install/support/run.ts";
import { installTools, tool } from "../install/support/tools.ts";

export const TOOLS = join(ROOT, "tooling/release/tools");

export interface Registry {
  url: string;
  /** The lines of an .npmrc that sends the scope here. */
  npmrc: string;
  stop(): void;
}

async function freeAddress(): Promise<string> {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return `127.0.0.1:${port}`;
}

export async function startRegistry(folder: string): Promise<Registry> {
  await installTools(TOOLS);
  const address = await freeAddress();
  const url = `http://${address}/`;
  const config = join(folder, "config.yaml");
  const settings = {
    storage: join(folder, "storage"),
    listen: address,
    web: { enable: false },
    packages: { "**": { access: "$all", publish: "$all" } },
  };
  writeFileSync(config, JSON.stringify(settings));
  const server = spawn(process.execPath, [tool("verdaccio", "verdaccio", TOOLS), "--config", config], {
    env: USER_ENV,
    stdio: ["ignore", "ignore", "inherit"],
  });
  for (let tries = 0; tries < 240 && server.exitCode === null; tries++) {
    await setTimeout(500);
    const response = await fetch(`${url}-/ping`).catch(() => undefined);
    // npm does not publish without a token, and this server takes any.
    const npmrc = `@linsys:registry=${url}\n//${address}/:_authToken=local\n`;
    if (response?.ok) return { url, npmrc, stop: () => server.kill() };
  }
  server.kill();
  throw new Error("Verdaccio did not start.");
}
