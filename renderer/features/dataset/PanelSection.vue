<script setup lang="ts">
defineProps<{ title: string; hint?: string }>();
</script>

<template>
  <section class="section stack">
    <div>
      <h3>{{ title }}</h3>
      <p v-if="hint" class="muted small">{{ hint }}</p>
    </div>
    <slot />
  </section>
</template>

<style scoped>
.section {
  gap: var(--space-2);
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
</style>
