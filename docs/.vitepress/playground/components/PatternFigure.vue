<script setup lang="ts">
import { computed } from "vue";
import { MOST_SPACED, patternPaths } from "../drawing.ts";
import { formatCount } from "../format.ts";
import { type Description, SHADES } from "../results.ts";

const props = defineProps<{ name: string; description: Description }>();
const paths = computed(() => patternPaths(props.description.pattern));
</script>

<template>
  <figure class="card pattern">
    <figcaption>Pattern of {{ name }}</figcaption>
    <svg
      :viewBox="`0 0 ${description.pattern.size} ${description.pattern.size}`"
      :class="{ fine: description.pattern.size > MOST_SPACED }"
      role="img"
      :aria-label="`The non-zero entries of ${name}, stronger where they are larger`"
    >
      <path v-for="(path, shade) in paths" :key="shade" :d="path" :opacity="(shade + 1) / SHADES" />
    </svg>
    <small>
      {{ formatCount(description.n) }} × {{ formatCount(description.n) }}{{ description.complex ? ", complex" : "" }}<br />
      {{ formatCount(description.nonZeros) }} non-zero
    </small>
  </figure>
</template>
