<script setup lang="ts">
import { describeCondition, describeMethod, trustedDigits } from "linsys/internal";
import { computed, ref } from "vue";
import { useClipboard } from "../clipboard.ts";
import { plot } from "../drawing.ts";
import {
  formatCells,
  formatCount,
  formatEntry,
  formatNumber,
  formatTime,
  lastPlace,
  partsOf,
} from "../format.ts";
import type { Answer } from "../messages.ts";

const MOST_ROWS = 200;
/** With more, an entry would not fit one line of a phone. */
const MOST_COMPLEX_DIGITS = 8;

const props = defineProps<{ answer: Answer; notes: string[] }>();
const column = ref(0);
const digits = computed(() =>
  trustedDigits(props.answer.forwardError[column.value], props.answer.illConditioned),
);
const parts = computed(() => partsOf(props.answer, column.value));
const place = computed(() =>
  lastPlace(parts.value, Math.min(digits.value, props.answer.complex ? MOST_COMPLEX_DIGITS : 15)),
);
const drawn = computed(() => plot(parts.value));
const { outcome, copy } = useClipboard("The browser gave no clipboard");

const nameOf = (i: number): string => props.answer.labels?.[i] ?? `x[${i}]`;
const onAxis = (value: number): string =>
  digits.value > 0 ? formatNumber(value, Math.min(3, digits.value)) : "";

async function save(): Promise<void> {
  (await import("../download.ts")).download(props.answer);
}
</script>

<template>
  <div class="card values">
    <div class="heading">
      <strong>Solution x</strong>
      <select v-if="answer.forwardError.length > 1" v-model="column" aria-label="Column of b">
        <option v-for="(_, j) in answer.forwardError" :key="j" :value="j">Column {{ j + 1 }}</option>
      </select>
      <span v-if="digits > 0" class="buttons">
        <small aria-live="polite">{{ outcome }}</small>
        <button type="button" @click="copy(formatCells(answer))">Copy x</button>
        <button type="button" @click="save">Save x as CSV</button>
      </span>
    </div>
    <template v-if="digits > 0">
      <dl tabindex="0">
        <div v-for="(_, i) in Math.min(answer.n, MOST_ROWS)" :key="i">
          <dt>{{ nameOf(i) }}</dt>
          <dd>{{ formatEntry(parts, i, place) }}</dd>
        </div>
      </dl>
      <small>
        <template v-if="answer.n > MOST_ROWS">The first {{ MOST_ROWS }} of {{ formatCount(answer.n) }} entries. </template>
        Only trusted digits are shown, to the nearest {{ formatNumber(Number(`1e${place}`), 1) }}. Copy and Save give every digit.
      </small>
    </template>
    <small v-else>No entry is shown, since any of its digits may be wrong.</small>
    <ul v-if="notes.length > 0" class="notes">
      <li v-for="note in notes" :key="note">{{ note }}</li>
    </ul>
  </div>

  <div class="card verdict" :class="digits >= 6 ? 'good' : digits > 0 ? 'fair' : 'bad'">
    <strong class="digits">{{ digits || "No" }} {{ digits === 1 ? "digit" : "digits" }} can be trusted</strong>
    <div class="method">
      Solved by {{ describeMethod(answer.method) }} (<code>{{ answer.method }}</code>).
      <template v-if="answer.unknowns">
        A is so nearly singular that rounding errors decide x, above all {{ answer.unknowns.map(nameOf).join(", ") }}.
      </template>
      <template v-else>{{ describeCondition(answer.condition[column]) }}.</template>
    </div>
    <dl>
      <div><dt>Error bound</dt><dd>{{ formatNumber(answer.forwardError[column], 2) }}</dd></div>
      <div><dt>Backward error</dt><dd>{{ formatNumber(answer.backwardError[column], 2) }}</dd></div>
      <div><dt>Condition</dt><dd>{{ formatNumber(answer.condition[column], 2) }}</dd></div>
      <div><dt>Time, with start-up</dt><dd>{{ formatTime(answer.milliseconds) }}</dd></div>
    </dl>
  </div>

  <figure class="card solution">
    <figcaption class="heading">
      Plot of x
      <small v-if="answer.complex"><span class="part-0">● real</span> <span class="part-1">● imaginary</span></small>
    </figcaption>
    <div class="plot">
      <div class="axis vertical"><span>{{ onAxis(drawn.high) }}</span><span>{{ onAxis(drawn.low) }}</span></div>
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
</template>
