<script setup lang="ts">
import { useClipboard } from "../clipboard.ts";
import { formatCells } from "../format.ts";
import type { Solution } from "../results.ts";

const props = defineProps<{ title: string; solution: Solution; usable: boolean }>();
/** The right-hand side that is shown. */
const column = defineModel<number>({ required: true });
const { outcome, copy } = useClipboard("The browser gave no clipboard");

async function save(): Promise<void> {
  (await import("../download.ts")).download(props.solution);
}
</script>

<template>
  <div class="heading">
    <strong>{{ title }}</strong>
    <select v-if="solution.forwardError.length > 1" v-model="column" aria-label="Column of b">
      <option v-for="(_, j) in solution.forwardError" :key="j" :value="j">Column {{ j + 1 }}</option>
    </select>
    <span v-if="usable" class="buttons">
      <small aria-live="polite">{{ outcome }}</small>
      <button type="button" @click="copy(formatCells(solution))">Copy x</button>
      <button type="button" @click="save">Save x as CSV</button>
    </span>
  </div>
</template>
