<script setup lang="ts">
import { onMounted, useTemplateRef, watchEffect } from 'vue';

/** With `fill` the body is a column without padding, whose children scroll for themselves. */
const props = defineProps<{ title: string; description?: string; fill?: boolean }>();
watchEffect(() => (document.title = `${props.title} · Sittings`));

// From the rail the keyboard goes on into the new screen, and a screen reader says its name.
const heading = useTemplateRef<HTMLElement>('heading');
onMounted(() => {
  if (!document.activeElement?.closest('main *, [role=dialog]')) heading.value?.focus();
});
</script>

<template>
  <div class="page">
    <header class="row">
      <h1 ref="heading" tabindex="-1">{{ title }}</h1>
      <p class="description muted grow truncate" :title="description">{{ description }}</p>
      <slot name="actions" />
    </header>
    <div class="panes">
      <div class="main grow">
        <div v-if="$slots.toolbar" class="toolbar row wrap"><slot name="toolbar" /></div>
        <div class="body" :class="{ padded: !fill }"><slot /></div>
      </div>
      <slot name="aside" />
    </div>
  </div>
</template>

<style scoped>
.page,
.main,
.body {
  display: flex;
  flex-direction: column;
}
.page {
  height: 100%;
}
header {
  flex: none;
  height: 52px;
  padding: 0 var(--space-4) 0 20px;
  border-bottom: 1px solid var(--border);
}
h1 {
  outline: none;
  white-space: nowrap;
}
.description {
  margin: 1px 0 0 var(--space-1);
}
.panes {
  display: flex;
  flex: 1;
  min-height: 0;
}
.toolbar {
  padding: var(--space-2) var(--space-4) var(--space-2) 20px;
  border-bottom: 1px solid var(--border);
}
.body {
  position: relative;
  flex: 1;
  min-height: 0;
  overflow: auto;
}
.padded {
  gap: var(--space-4);
  /* Room for the last row to scroll clear of a toast. */
  padding: 20px 20px 64px;
}
.padded > :deep(*) {
  flex-shrink: 0;
}
</style>
