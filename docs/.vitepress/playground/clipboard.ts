import { type Ref, ref } from "vue";

const SHOWN_MS = 2500;

/** Copies text, and says for a moment how that went. Browsers give no clipboard to a page that is not secure. */
export function useClipboard(ifRefused: string): { outcome: Ref<string>; copy(text: string): Promise<void> } {
  const outcome = ref("");
  let timer: ReturnType<typeof setTimeout> | undefined;
  async function copy(text: string): Promise<void> {
    clearTimeout(timer);
    try {
      await navigator.clipboard.writeText(text);
      outcome.value = "Copied";
    } catch {
      outcome.value = ifRefused;
    }
    timer = setTimeout(() => (outcome.value = ""), SHOWN_MS);
  }
  return { outcome, copy };
}
