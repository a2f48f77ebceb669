<script setup lang="ts">
defineProps<{ label: string; hint?: string; error?: string }>();
</script>

<template>
  <div class="stack tight">
    <label class="stack tight">
      <span class="name">{{ label }}</span>
      <slot />
    </label>
    <p v-if="error" class="error small" role="alert">{{ error }}</p>
    <p v-else-if="hint" class="muted small">{{ hint }}</p>
  </div>
</template>

<style scoped>
.name {
  font-size: var(--text-small);
  font-weight: 550;
}
.error {
  color: var(--danger);
}
</style>
