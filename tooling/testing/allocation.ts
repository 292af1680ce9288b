const CONSTRUCTORS = ["Float64Array", "Float32Array", "Int32Array", "Int8Array"] as const;

/** How many typed arrays a job constructs. */
export function arraysMadeBy(job: () => unknown): number {
  const originals = Object.fromEntries(CONSTRUCTORS.map((name) => [name, globalThis[name]]));
  let made = 0;
  for (const [name, original] of Object.entries(originals)) {
    const counting = new Proxy(original, {
      construct(target, args) {
        made++;
        return Reflect.construct(target, args);
      },
    });
    Object.assign(globalThis, { [name]: counting });
  }
  try {
    job();
  } finally {
    Object.assign(globalThis, originals);
  }
  return made;
}
