<script setup lang="ts">
import { LayoutGrid } from '@lucide/vue';
import { AppButton, EmptyState } from '../../ui';
import { useDataset } from '../dataset/store';

const store = useDataset();
</script>

<template>
  <EmptyState :icon="LayoutGrid" title="No timetable yet">
    Generate one, or import one made elsewhere to see its faults and improve it.
    <template #actions>
      <AppButton variant="primary" :to="store.pathTo('generate')">Generate a timetable</AppButton>
      <AppButton :to="store.pathTo('import?kind=timetable')">Audit a timetable</AppButton>
    </template>
  </EmptyState>
</template>
