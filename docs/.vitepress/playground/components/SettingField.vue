<script setup lang="ts">
import { computed } from "vue";
import { SETTINGS, type Settings } from "../settings.ts";

const props = defineProps<{ option: keyof Settings; settings: Settings; names?: string[] }>();
const emit = defineEmits<{ choose: [settings: Settings] }>();

const choices = computed(() => [
  ["Automatic", undefined] as const,
  ...(props.names?.map((name) => [name, name] as const) ??
    Object.entries(SETTINGS[props.option].choices ?? {})),
]);

function choose({ target }: Event): void {
  emit("choose", { [props.option]: choices.value[(target as HTMLSelectElement).selectedIndex][1] });
}
</script>

<template>
  <div class="setting">
    <label :for="`setting-${option}`">{{ SETTINGS[option].label }}</label>
    <select :id="`setting-${option}`" @change="choose">
      <option v-for="([words, value], k) in choices" :key="k" :selected="value === settings[option]">{{ words }}</option>
    </select>
  </div>
</template>
