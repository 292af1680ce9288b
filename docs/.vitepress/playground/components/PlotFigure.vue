<script setup lang="ts">
import { computed } from "vue";
import { MOST_DOTS, plot } from "../drawing.ts";
import { formatNumber } from "../format.ts";

/** `parts` are the real parts, and the imaginary ones if there are any. `ends` name the first entry and the last. */
const props = defineProps<{
  title: string;
  parts: Float64Array[];
  digits: number;
  ends: string[];
  scattered?: boolean;
}>();
const drawn = computed(() => plot(props.parts, props.scattered));

const onAxis = (value: number): string =>
  props.digits > 0 ? formatNumber(value, Math.min(3, props.digits)) : "";
</script>

<template>
  <figure class="card">
    <figcaption class="heading">
      {{ title }}
      <small v-if="parts.length > 1"><span class="part-0">● real</span> <span class="part-1">● imaginary</span></small>
    </figcaption>
    <div class="plot">
      <div class="axis vertical"><span>{{ onAxis(drawn.high) }}</span><span>{{ onAxis(drawn.low) }}</span></div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" :aria-label="`${title}, from ${ends.join(' to ')}`">
        <path class="zero" :d="`M0 ${drawn.zero}h100`" />
        <g v-for="({ line, dots }, part) in drawn.series" :key="part" :class="`part-${part}`">
          <path class="line" :d="line" />
          <path class="dots" :class="{ many: parts[0].length > MOST_DOTS }" :d="dots" />
        </g>
      </svg>
      <div class="axis horizontal"><span>{{ ends[0] }}</span><span>{{ ends[1] }}</span></div>
    </div>
  </figure>
</template>
