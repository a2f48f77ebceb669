<script setup lang="ts">
import { LoaderCircle } from '@lucide/vue';
import type { Component } from 'vue';
import { RouterLink } from 'vue-router';

defineProps<{
  variant?: 'primary' | 'ghost' | 'danger';
  icon?: Component;
  /** Makes it a link to this route. */
  to?: string;
  type?: 'submit';
  small?: boolean;
  busy?: boolean;
  disabled?: boolean;
}>();
</script>

<template>
  <component
    :is="to && !disabled ? RouterLink : 'button'"
    v-bind="to && !disabled ? { to } : { type: type ?? 'button', disabled: disabled || busy }"
    class="button"
    :class="[variant, { compact: small }]"
  >
    <LoaderCircle v-if="busy" class="spinning" />
    <component :is="icon" v-else-if="icon" />
    <slot />
  </component>
</template>

<style scoped>
.button {
  --height: var(--control-height);
  display: inline-flex;
  flex: none;
  align-items: center;
  justify-content: center;
  gap: 6px;
  height: var(--height);
  padding: 0 var(--space-3);
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface-raised);
  box-shadow: var(--shadow-small);
  color: var(--text);
  font-weight: 500;
  text-decoration: none;
  white-space: nowrap;
}
.button:hover:not(:disabled) {
  background: var(--hover);
}
.button:disabled {
  opacity: 0.5;
}
.compact {
  --height: 24px;
  padding: 0 var(--space-2);
  font-size: var(--text-small);
}
.primary {
  border-color: transparent;
  background: var(--accent);
  color: var(--on-accent);
}
.primary:hover:not(:disabled) {
  background: var(--accent-hover);
}
.ghost {
  border-color: transparent;
  background: none;
  box-shadow: none;
  color: var(--text-muted);
}
.ghost:hover:not(:disabled) {
  color: var(--text);
}
.danger {
  color: var(--danger);
}
.danger:hover:not(:disabled) {
  background: var(--danger-soft);
}
.spinning {
  animation: spin 0.9s linear infinite;
}
@keyframes spin {
  to {
    rotate: 1turn;
  }
}
</style>
