<script setup lang="ts">
import { onMounted, ref, shallowRef } from "vue";
import { EXAMPLES } from "../examples.ts";
import { useJobs } from "../jobs.ts";
import type { Source } from "../messages.ts";
import PatternFigure from "./PatternFigure.vue";
import RacePanel from "./RacePanel.vue";
import SolutionPanel from "./SolutionPanel.vue";
import SourceField from "./SourceField.vue";
import "../playground.css";

const example = ref("network");
const sources = { a: shallowRef<Source>(""), b: shallowRef<Source>("") };
const { state, solve, race, cancel } = useJobs();

const isGenerated = (): boolean => example.value !== "" && EXAMPLES[example.value].a === undefined;

function start(): void {
  solve(isGenerated() ? { generated: example.value } : { a: sources.a.value, b: sources.b.value });
}

function pick(): void {
  sources.a.value = EXAMPLES[example.value].a ?? "";
  sources.b.value = EXAMPLES[example.value].b ?? "";
  start();
}

function edit(name: "a" | "b", source: Source, replaced: boolean): void {
  // An example's b would not fit a new A.
  if (name === "a" && replaced && example.value !== "") sources.b.value = "";
  example.value = "";
  sources[name].value = source;
  if (typeof source !== "string") start();
}

/** A file that is dropped beside the fields is A. */
function drop(event: DragEvent): void {
  const file = event.dataTransfer?.files[0];
  if (!file || event.defaultPrevented) return;
  event.preventDefault();
  edit("a", file, true);
}

onMounted(pick);
</script>

<template>
  <div class="playground" @dragover.prevent @drop="drop">
    <form @submit.prevent="start" @keydown.ctrl.enter="start" @keydown.meta.enter="start">
      <label for="example">Example</label>
      <select id="example" v-model="example" @change="pick">
        <option value="" disabled>Your own system</option>
        <option v-for="({ title }, key) in EXAMPLES" :key="key" :value="key">{{ title }}</option>
      </select>
      <SourceField
        name="a"
        label="Matrix A"
        :rows="8"
        :source="sources.a.value"
        :placeholder="`${isGenerated() ? 'This example is built in your browser. ' : ''}Paste a matrix here, or drop a file.`"
        @edit="(source, replaced) => edit('a', source, replaced)"
      />
      <SourceField
        name="b"
        label="Right-hand side b"
        :rows="2"
        :source="sources.b.value"
        placeholder="Optional: a row, or columns."
        @edit="(source, replaced) => edit('b', source, replaced)"
      />
      <div class="actions">
        <button type="submit" class="primary">Solve</button>
        <template v-if="state.progress">
          <button type="button" @click="cancel">Cancel</button>
          <progress v-if="state.progress.fraction === undefined" aria-label="Progress" />
          <progress v-else :value="state.progress.fraction" aria-label="Progress" />
        </template>
        <span role="status">{{ state.progress?.stage ?? (state.cancelled ? "Cancelled" : "") }}</span>
      </div>
    </form>

    <section class="results" aria-label="Results" :aria-busy="Boolean(state.progress)">
      <div v-if="state.failure" class="card failure" role="alert">
        <strong>{{ state.failure.title }}</strong>
        <div>{{ state.failure.message }}</div>
      </div>
      <SolutionPanel v-if="state.answer" :answer="state.answer" />
      <PatternFigure v-if="state.description" :description="state.description" />
      <ul v-if="state.description?.notes.length" class="notes">
        <li v-for="note in state.description.notes" :key="note">{{ note }}</li>
      </ul>
      <RacePanel
        v-if="state.answer"
        :answer="state.answer"
        :race="state.race"
        :stage="state.progress?.stage"
        @start="race"
      />
    </section>
  </div>
</template>
