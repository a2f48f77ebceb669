<script setup lang="ts">
import { computed } from 'vue';
import type { EnrolmentChange, ImportChanges } from '../../../shared/contract/importing';
import { type Column, format, NoticeBox, StatusBadge, VirtualTable } from '../../ui';

const CODES_NAMED = 12;
const ROWS_IN_VIEW = 7;
const COLUMNS: Column<EnrolmentChange>[] = (['change', 'student', 'name', 'exam'] as const).map((key) => ({
  key,
  label: key[0].toUpperCase() + key.slice(1),
  text: (row) => row[key],
  sortBy: (row) => row[key],
}));

const { changes } = defineProps<{ changes: ImportChanges }>();
const total = computed(() => changes.added + changes.dropped);

function named(codes: string[]): string {
  const more = codes.length - CODES_NAMED;
  return codes.slice(0, CODES_NAMED).join(', ') + (more > 0 ? ` and ${format.count(more)} more` : '');
}
</script>

<template>
  <section class="stack">
    <h2>{{ format.plural(changes.added, 'enrolment') }} added, {{ format.count(changes.dropped) }} dropped</h2>
    <p class="muted">Your decisions about exams and students stay as they are.</p>
    <p v-if="changes.newExams.length > 0">New exams: {{ named(changes.newExams) }}.</p>
    <NoticeBox v-if="changes.goneExams.length > 0" tone="warning">
      Not in this export, and so removed: {{ named(changes.goneExams) }}. To keep them, choose “Add to them”.
    </NoticeBox>
    <div v-if="total > 0" class="list" :style="{ height: `${34 * (Math.min(total, ROWS_IN_VIEW) + 1) + 2}px` }">
      <VirtualTable label="Enrolments added and dropped" :rows="changes.enrolments" :columns="COLUMNS">
        <template #change="{ row }">
          <StatusBadge :tone="row.change === 'added' ? 'success' : 'warning'">{{
            row.change === 'added' ? 'Added' : 'Dropped'
          }}</StatusBadge>
        </template>
      </VirtualTable>
    </div>
    <p v-if="total > changes.enrolments.length" class="muted">
      Only the first {{ format.count(changes.enrolments.length) }} are listed.
    </p>
  </section>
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
