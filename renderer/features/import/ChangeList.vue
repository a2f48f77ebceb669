<script setup lang="ts">
import type { EnrolmentChange, ImportChanges } from '../../../shared/contract/importing';
import { type Column, format, NoticeBox, StatusBadge, VirtualTable } from '../../ui';
import ShortTable from './ShortTable.vue';

const CODES_NAMED = 12;
const COLUMNS: Column<EnrolmentChange>[] = (['change', 'student', 'name', 'exam'] as const).map((key) => ({
  key,
  label: key[0].toUpperCase() + key.slice(1),
  text: (row) => row[key],
  sortBy: (row) => row[key],
}));

defineProps<{ changes: ImportChanges }>();

function named(codes: string[]): string {
  const more = codes.length - CODES_NAMED;
  return codes.slice(0, CODES_NAMED).join(', ') + (more > 0 ? ` and ${format.count(more)} more` : '');
}
</script>

<template>
  <section class="stack">
    <h2>{{ format.plural(changes.added, 'enrolment') }} added, {{ format.count(changes.dropped) }} dropped</h2>
    <p v-if="changes.newExams.length > 0">New exams: {{ named(changes.newExams) }}.</p>
    <NoticeBox v-if="changes.goneExams.length > 0" tone="warning">
      Not in this export, and so removed: {{ named(changes.goneExams) }}. To keep them, choose “Add to them”.
    </NoticeBox>
    <ShortTable :listed="changes.enrolments.length" :total="changes.added + changes.dropped">
      <VirtualTable label="Enrolments added and dropped" :rows="changes.enrolments" :columns="COLUMNS">
        <template #change="{ row }">
          <StatusBadge :tone="row.change === 'added' ? 'success' : 'warning'">{{
            row.change === 'added' ? 'Added' : 'Dropped'
          }}</StatusBadge>
        </template>
      </VirtualTable>
    </ShortTable>
  </section>
</template>
