<script setup lang="ts">
import type { Component } from 'vue';

defineProps<{ icon: Component; title: string }>();
</script>

<template>
  <div class="empty stack">
    <span class="icon"><component :is="icon" /></span>
    <h2>{{ title }}</h2>
    <div v-if="$slots.default" class="muted"><slot /></div>
    <div v-if="$slots.actions" class="actions row wrap"><slot name="actions" /></div>
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  gap: var(--space-2);
  max-width: 500px;
  margin: auto;
  padding: var(--space-6) var(--space-5);
  text-align: center;
}
.icon {
  display: flex;
  margin-bottom: var(--space-1);
  padding: var(--space-3);
  border-radius: var(--radius-large);
  background: var(--accent-soft);
  color: var(--accent-text);
}
.icon svg {
  width: 22px;
  height: 22px;
}
.actions {
  justify-content: center;
  margin-top: var(--space-2);
}
</style>
