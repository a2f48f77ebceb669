<script setup lang="ts">
import { X } from '@lucide/vue';
import { IconButton } from '../../ui';

defineProps<{ name: string; detail?: string; to: string; action: string }>();
defineEmits<{ remove: [] }>();
</script>

<template>
  <li class="row">
    <RouterLink class="figure" :to>{{ name }}</RouterLink>
    <span class="muted grow truncate" :title="detail"
      ><bdi>{{ detail }}</bdi></span
    >
    <IconButton :icon="X" :label="action" small @click="$emit('remove')" />
  </li>
</template>

<style scoped>
li {
  min-height: 26px;
}
a {
  font-weight: 500;
  text-decoration: none;
}
a:hover {
  text-decoration: underline;
}
</style>
