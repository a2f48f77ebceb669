<script setup lang="ts">
import type { Component } from 'vue';
import AppButton from './AppButton.vue';

defineProps<{ icon: Component; label: string }>();
</script>

<template>
  <AppButton class="square" variant="ghost" :icon :aria-label="label" :title="label" />
</template>

<style scoped>
.button.square {
  width: var(--height);
  padding: 0;
}
</style>
