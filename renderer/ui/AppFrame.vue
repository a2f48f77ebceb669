<script setup lang="ts">
import mark from './mark.svg?no-inline';
</script>

<template>
  <div class="frame">
    <header class="row">
      <RouterLink class="brand row" to="/" title="All datasets"
        ><img :src="mark" alt="" width="22" height="22" />Sittings</RouterLink
      >
      <slot name="actions" />
    </header>
    <main><slot /></main>
  </div>
</template>

<style scoped>
.frame {
  display: flex;
  flex-direction: column;
  height: 100%;
}
header {
  flex: none;
  gap: var(--space-1);
  height: 48px;
  padding: 0 var(--space-2) 0 var(--space-4);
}
.brand {
  margin-right: auto;
  color: inherit;
  font-size: var(--text-large);
  font-weight: 620;
  letter-spacing: -0.01em;
  text-decoration: none;
}
main {
  position: relative;
  flex: 1;
  margin: 0 var(--space-2) var(--space-2);
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
  background: var(--surface);
  box-shadow: var(--shadow-small);
}
</style>
