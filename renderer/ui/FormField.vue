<script setup lang="ts">
/** `group` is for content that labels itself or holds several controls, such as a picker. */
defineProps<{ label: string; hint?: string; error?: string; group?: boolean }>();
</script>

<template>
  <div class="stack tight">
    <component :is="group ? 'div' : 'label'" class="stack tight">
      <span class="name">{{ label }}</span>
      <slot />
    </component>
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
