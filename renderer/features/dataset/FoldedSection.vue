<script setup lang="ts">
// Fields that most offices never need. They start folded away, unless the dataset uses them.
const props = defineProps<{ title: string; inUse: boolean }>();
const open = props.inUse;
</script>

<template>
  <details class="section" :open>
    <summary>{{ title }}</summary>
    <div class="fields stack"><slot /></div>
  </details>
</template>

<style scoped>
.section {
  padding-top: var(--space-3);
  border-top: 1px solid var(--border);
}
summary {
  font-weight: 600;
  cursor: pointer;
}
.fields {
  padding-top: var(--space-2);
}
</style>
