<script setup lang="ts">
import { format } from '../../ui';

// Frames a `VirtualTable` of the first `listed` of `total` rows, so that it is no taller than it need be.

const ROWS_IN_VIEW = 7;

defineProps<{ listed: number; total: number }>();
</script>

<template>
  <div v-if="listed > 0" class="list" :style="{ height: `${34 * (Math.min(listed, ROWS_IN_VIEW) + 1) + 2}px` }">
    <slot />
  </div>
  <p v-if="total > listed" class="muted">Only the first {{ format.count(listed) }} are listed.</p>
</template>

<style scoped>
.list {
  display: flex;
  flex-direction: column;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: var(--radius-large);
}
</style>
