<script setup lang="ts">
defineProps<{ notes: string[] }>();
</script>

<template>
  <ul v-if="notes.length > 0" class="notes">
    <li v-for="note in notes" :key="note">{{ note }}</li>
  </ul>
</template>
