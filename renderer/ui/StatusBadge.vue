<script setup lang="ts">
import type { Component } from 'vue';
import type { Tone } from './types';

defineProps<{ tone?: Tone; icon?: Component }>();
</script>

<template>
  <span class="badge" :data-tone="tone ?? 'neutral'"><component :is="icon" v-if="icon" /><slot /></span>
</template>

<style scoped>
.badge {
  display: inline-flex;
  flex: none;
  align-items: center;
  gap: var(--space-1);
  height: 20px;
  padding: 0 7px;
  border-radius: 10px;
  background: var(--tone-soft);
  color: var(--tone);
  font-size: var(--text-small);
  font-weight: 500;
  white-space: nowrap;
}
svg {
  width: 12px;
  height: 12px;
}
</style>
