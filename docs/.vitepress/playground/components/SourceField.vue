<script setup lang="ts">
import { ref } from "vue";
import { formatCount } from "../format.ts";
import type { Source } from "../results.ts";

defineProps<{ name: string; label: string; rows: number; placeholder: string; source: Source }>();
/** `replaced` says that nothing of the earlier content is left. */
const emit = defineEmits<{ edit: [source: Source, replaced: boolean] }>();

/** A text area freezes the page on more than this, so longer text is held as a file. */
const LONGEST_TEXT = 200_000;

const chooser = ref<HTMLInputElement>();
const hovering = ref(false);
let allSelected = false;

function take(event: Event, file: File | undefined): void {
  hovering.value = false;
  if (!file) return;
  event.preventDefault();
  emit("edit", file, true);
}

function choose(event: Event): void {
  const input = event.target as HTMLInputElement;
  take(event, input.files?.[0]);
  input.value = "";
}

function paste(event: ClipboardEvent): void {
  const text = event.clipboardData?.getData("text/plain") ?? "";
  if (text.length > LONGEST_TEXT) take(event, new File([text], "Pasted text"));
}

function noteSelection({ target }: Event): void {
  const { selectionStart, selectionEnd, value } = target as HTMLTextAreaElement;
  allSelected = selectionEnd - selectionStart === value.length;
}

function type({ target }: Event): void {
  emit("edit", (target as HTMLTextAreaElement).value, allSelected);
}
</script>

<template>
  <div
    class="field"
    :class="{ hovering }"
    @dragover.prevent="hovering = true"
    @dragleave="hovering = false"
    @drop="take($event, $event.dataTransfer?.files[0])"
  >
    <div class="heading">
      <label :for="`source-${name}`">{{ label }}</label>
      <button type="button" class="link" @click="chooser?.click()">Open a file</button>
      <input ref="chooser" type="file" hidden @change="choose" />
    </div>
    <textarea
      v-if="typeof source === 'string'"
      :id="`source-${name}`"
      :value="source"
      :rows="rows"
      :placeholder="placeholder"
      spellcheck="false"
      autocapitalize="off"
      @paste="paste"
      @beforeinput="noteSelection"
      @input="type"
    />
    <div v-else class="file">
      <span>{{ source.name }}, {{ formatCount(source.size) }} bytes</span>
      <button type="button" class="link" @click="emit('edit', '', true)">Remove</button>
    </div>
  </div>
</template>
