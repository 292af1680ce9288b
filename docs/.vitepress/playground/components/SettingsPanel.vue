<script setup lang="ts">
import { ref, watchEffect } from "vue";
import type { Report } from "../results.ts";
import { SETTINGS, type Settings } from "../settings.ts";
import SettingField from "./SettingField.vue";

const props = defineProps<{ settings: Settings; names?: Report["names"] }>();
defineEmits<{ choose: [settings: Settings] }>();

const COMMON: (keyof Settings)[] = ["decimal", "fit"];
const RARE = (Object.keys(SETTINGS) as (keyof Settings)[]).filter(
  (key) => !COMMON.includes(key) && SETTINGS[key].choices,
);

// A setting that is in force must be in view.
const more = ref<HTMLDetailsElement>();
watchEffect(() => {
  if (more.value && RARE.some((key) => props.settings[key] !== undefined)) more.value.open = true;
});
</script>

<template>
  <div class="settings">
    <template v-for="(list, option) in names" :key="option">
      <SettingField v-if="list.length > 0" :option :settings :names="list" @choose="$emit('choose', $event)" />
    </template>
    <SettingField v-for="option in COMMON" :key="option" :option :settings @choose="$emit('choose', $event)" />
  </div>
  <details ref="more">
    <summary>More settings</summary>
    <div class="settings">
      <SettingField v-for="option in RARE" :key="option" :option :settings @choose="$emit('choose', $event)" />
    </div>
  </details>
</template>
