// What the runtime allows and tells.

interface Deno {
  permissions: { querySync(request: object): { state: string } };
}

/** Whether something may be used without asking. Deno would otherwise stop at a prompt. */
export function mayUse(permission: object): boolean {
  const deno = (globalThis as { Deno?: Deno }).Deno;
  return !deno || deno.permissions.querySync(permission).state === "granted";
}

/** An environment variable, where there are any. */
export function environment(variable: string): string | undefined {
  return mayUse({ name: "env", variable }) ? globalThis.process?.env?.[variable]?.trim() : undefined;
}
