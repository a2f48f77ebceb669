<script setup lang="ts">
import type { SheetPreview } from '../../../shared/contract/importing';
import { KIND_LABELS } from '../../../shared/model/importing';
import { AppButton } from '../../ui';

defineProps<{ sheets: SheetPreview[] }>();
defineEmits<{ show: [index: number] }>();
</script>

<template>
  <section class="stack">
    <h2>What each sheet was taken for</h2>
    <table class="table">
      <thead>
        <tr>
          <th scope="col">Sheet</th>
          <th scope="col">Read as</th>
          <th scope="col">Columns not used</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ place, mapping: { kind }, reason, unusedColumns }, index) in sheets" :key="index">
          <td>{{ place }}</td>
          <td>{{ kind ? KIND_LABELS[kind] : 'Not read' }}</td>
          <td class="muted">{{ kind ? unusedColumns.join(', ') || 'None' : reason }}</td>
          <td class="end">
            <AppButton small variant="ghost" :aria-label="`Change how ${place} is read`" @click="$emit('show', index)"
              >Change</AppButton
            >
          </td>
        </tr>
      </tbody>
    </table>
  </section>
</template>

<style scoped>
.table td {
  white-space: normal;
  overflow-wrap: anywhere;
}
.table td:nth-child(2) {
  white-space: nowrap;
}
</style>
