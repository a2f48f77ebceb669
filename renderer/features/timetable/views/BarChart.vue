<script setup lang="ts">
export interface ChartBar {
  /** Read out, and shown on hover. */
  name: string;
  above?: string;
  below?: string;
  /** From 0 to 1. */
  share: number;
  over?: boolean;
  open: () => unknown;
}

defineProps<{ bars: readonly ChartBar[] }>();
</script>

<template>
  <div class="bars figure small">
    <button
      v-for="(bar, index) in bars"
      :key="index"
      type="button"
      class="bar"
      :title="bar.name"
      :data-tone="bar.over ? 'danger' : 'info'"
      @click="bar.open()"
    >
      <span class="visually-hidden">{{ bar.name }}</span><span aria-hidden="true">{{ bar.above }}</span>
      <span class="fill" :style="{ height: `${Math.ceil(84 * bar.share)}px` }" />
      <span class="below muted" aria-hidden="true">{{ bar.below }}</span>
    </button>
  </div>
</template>

<style scoped>
.bars {
  display: flex;
  gap: 2px;
  padding: 2px;
  overflow: auto hidden;
}
.bar {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  align-items: center;
  justify-content: end;
  min-width: 8px;
  height: 132px;
  border-radius: 4px;
  white-space: nowrap;
}
.bar:hover {
  background: var(--hover);
}
.fill {
  flex: none;
  width: min(100%, 56px);
  border-radius: 3px 3px 0 0;
  background: var(--tone);
}
.below {
  display: flex;
  flex: none;
  justify-content: var(--labels, center);
  width: 100%;
  height: 22px;
  padding-top: 3px;
  border-top: 1px solid var(--border-strong);
}
</style>
