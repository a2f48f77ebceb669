<script setup lang="ts">
defineProps<{ lines: [string, string?] }>();
</script>

<template>
  <div class="lines small" :title="lines.filter(Boolean).join('\n')">
    <bdi class="truncate">{{ lines[0] }}</bdi>
    <bdi v-if="lines[1]" class="muted truncate">{{ lines[1] }}</bdi>
  </div>
</template>

<style scoped>
.lines {
  display: grid;
  min-width: 0;
  line-height: 1.2;
}
</style>
