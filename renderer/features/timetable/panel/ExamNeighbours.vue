<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { format } from '../../../ui';
import PanelSection from '../../dataset/PanelSection.vue';
import { useTimetable } from '../store';
import { useView } from '../view';

const FIRST_SHOWN = 4;
const MORE_SHOWN = 50;
const current = useTimetable();
const view = useView();
const shown = ref(FIRST_SHOWN);
const ranked = computed(() => [...view.neighbours].sort(([, a], [, b]) => b - a));

function when(exam: Exam): string {
  const period = current.timetable.periodOf[exam.index];
  return period ? format.period(period) : 'Unplaced';
}
</script>

<template>
  <PanelSection
    :title="`Shares students with ${format.plural(ranked.length, 'exam')}`"
    :hint="ranked.length > 0 ? 'They have a dashed outline on the grid.' : undefined"
  >
    <ul v-if="ranked.length > 0" class="plain-list stack tight figure">
      <li v-for="[other, students] in ranked.slice(0, shown)" :key="other.index" class="row">
        <button type="button" class="link truncate" :title="other.title" @click="view.showExam(other)">
          {{ other.code }}
        </button>
        <span class="muted small grow truncate">{{ when(other) }}</span>
        <span class="small">{{ format.plural(students, 'student') }}</span>
      </li>
      <li v-if="ranked.length > shown">
        <button type="button" class="link small" @click="shown += MORE_SHOWN">Show more</button>
      </li>
    </ul>
  </PanelSection>
</template>
