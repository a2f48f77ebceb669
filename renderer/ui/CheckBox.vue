<script setup lang="ts">
defineProps<{ label?: string; hint?: string; disabled?: boolean }>();
const model = defineModel<boolean>();
</script>

<template>
  <label class="check">
    <input v-model="model" type="checkbox" :disabled />
    <span>
      <slot>{{ label }}</slot>
      <span v-if="hint" class="hint muted small">{{ hint }}</span>
    </span>
  </label>
</template>

<style scoped>
.check {
  display: inline-flex;
  gap: var(--space-2);
  cursor: pointer;
}
input {
  flex: none;
  width: 15px;
  height: 15px;
  margin: 2px 0 0;
}
.hint {
  display: block;
}
</style>
