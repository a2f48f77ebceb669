<template>
  <div class="view-bar row wrap"><slot /></div>
</template>

<style scoped>
.view-bar {
  flex: none;
  min-height: 43px;
  padding: 6px var(--space-4) 6px 20px;
  border-bottom: 1px solid var(--border);
}
.view-bar :deep(select) {
  flex: none;
  max-width: 260px;
}
</style>
