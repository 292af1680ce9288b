<script setup lang="ts">
import { computed } from "vue";
import { MOST_SPACED, patternPaths } from "../drawing.ts";
import { formatCount } from "../format.ts";
import { type Description, SHADES } from "../messages.ts";

const props = defineProps<{ description: Description }>();
const paths = computed(() => patternPaths(props.description.pattern));
</script>

<template>
  <figure class="card pattern">
    <figcaption>Pattern of A</figcaption>
    <svg
      :viewBox="`0 0 ${description.pattern.size} ${description.pattern.size}`"
      :class="{ fine: description.pattern.size > MOST_SPACED }"
      role="img"
      aria-label="The non-zero entries of A, stronger where they are larger"
    >
      <path v-for="(path, shade) in paths" :key="shade" :d="path" :opacity="(shade + 1) / SHADES" />
    </svg>
    <small>
      {{ formatCount(description.n) }} × {{ formatCount(description.n) }}{{ description.complex ? ", complex" : "" }}<br />
      {{ formatCount(description.nonZeros) }} non-zero
    </small>
  </figure>
</template>
