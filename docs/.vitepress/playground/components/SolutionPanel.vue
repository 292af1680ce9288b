<script setup lang="ts">
import { computed, ref } from "vue";
import { describeMethod } from "../../../../packages/linsys/src/cli/methods.ts";
import { plot } from "../drawing.ts";
import { formatEntry, formatNumber, formatTime, partsOf, trustedDigits } from "../format.ts";
import type { Answer } from "../messages.ts";

const MOST_ROWS = 200;

const props = defineProps<{ answer: Answer }>();
const column = ref(0);
const digits = computed(() => trustedDigits(props.answer, column.value));
const shown = computed(() => Math.min(Math.max(digits.value, 3), props.answer.complex ? 6 : 15));
const parts = computed(() => partsOf(props.answer, column.value));
const drawn = computed(() => plot(parts.value));

const nameOf = (i: number): string => props.answer.labels?.[i] ?? `x[${i}]`;

async function save(): Promise<void> {
  (await import("../download.ts")).download(props.answer);
}
</script>

<template>
  <div class="card verdict" :class="digits >= 6 ? 'good' : digits > 0 ? 'fair' : 'bad'">
    <strong class="digits">{{ digits || "No" }} {{ digits === 1 ? "digit" : "digits" }} can be trusted</strong>
    <div class="method">
      Solved by {{ describeMethod(answer.method) }} (<code>{{ answer.method }}</code>).
      <template v-if="answer.illConditioned">A is so nearly singular that rounding errors decide x.</template>
    </div>
    <dl>
      <div><dt>Error bound</dt><dd>{{ formatNumber(answer.forwardError[column], 2) }}</dd></div>
      <div><dt>Backward error</dt><dd>{{ formatNumber(answer.backwardError[column], 2) }}</dd></div>
      <div><dt>Condition</dt><dd>{{ formatNumber(1 / answer.rcond, 2) }}</dd></div>
      <div><dt>Time, with start-up</dt><dd>{{ formatTime(answer.milliseconds) }}</dd></div>
    </dl>
  </div>

  <figure class="card solution">
    <figcaption class="heading">
      Solution x
      <select v-if="answer.forwardError.length > 1" v-model="column" aria-label="Column of b">
        <option v-for="(_, j) in answer.forwardError" :key="j" :value="j">Column {{ j + 1 }}</option>
      </select>
      <small v-if="answer.complex"><span class="part-0">● real</span> <span class="part-1">● imaginary</span></small>
    </figcaption>
    <div class="plot">
      <div class="axis vertical">
        <span>{{ formatNumber(drawn.high, 3) }}</span><span>{{ formatNumber(drawn.low, 3) }}</span>
      </div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none" role="img" aria-label="The entries of x, in order">
        <path class="zero" :d="`M0 ${drawn.zero}h100`" />
        <g v-for="({ line, dots }, part) in drawn.series" :key="part" :class="`part-${part}`">
          <path class="line" :d="line" />
          <path class="dots" :d="dots" />
        </g>
      </svg>
      <div class="axis horizontal"><span>{{ nameOf(0) }}</span><span>{{ nameOf(answer.n - 1) }}</span></div>
    </div>
  </figure>

  <details class="card values" :open="answer.n <= 12">
    <summary>{{ answer.n > MOST_ROWS ? `The first ${MOST_ROWS} entries of x` : "The entries of x" }}</summary>
    <dl>
      <div v-for="(_, i) in Math.min(answer.n, MOST_ROWS)" :key="i">
        <dt>{{ nameOf(i) }}</dt>
        <dd>{{ formatEntry(parts, i, shown) }}</dd>
      </div>
    </dl>
    <button type="button" class="link" @click="save">Save x as CSV</button>
  </details>
</template>
