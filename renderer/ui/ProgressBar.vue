<script setup lang="ts">
/** `value` runs from 0 to 1, and is null while the length of the work is unknown. */
defineProps<{ label: string; value: number | null }>();
</script>

<template>
  <div
    class="track"
    role="progressbar"
    :aria-label="label"
    :aria-valuenow="value === null ? undefined : Math.round(value * 100)"
  >
    <div class="bar" :class="{ unknown: value === null }" :style="{ width: `${(value ?? 0.3) * 100}%` }" />
  </div>
</template>

<style scoped>
.track {
  min-width: 60px;
  height: 6px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}
.bar {
  height: 100%;
  border-radius: inherit;
  background: var(--accent);
  transition: width 0.2s linear;
}
.unknown {
  animation: sweep 1.3s ease-in-out infinite;
}
@keyframes sweep {
  from {
    translate: -100%;
  }
  to {
    translate: 340%;
  }
}
</style>
