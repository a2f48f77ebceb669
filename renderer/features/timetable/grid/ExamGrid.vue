<script setup lang="ts">
import { computed } from 'vue';
import type { Period } from '../../../../shared/model/calendar';
import type { Room } from '../../../../shared/model/dataset';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { groupsIn } from '../../../../shared/timetable/resolve';
import { format } from '../../../ui';
import { useTimetable } from '../store';
import { useView } from '../view';
import ChipArea from './ChipArea.vue';
import ExamChips, { type Detail } from './ExamChips.vue';
import { useFullness } from './fullness';
import PeriodTable from './PeriodTable.vue';

/** Beyond this, each period shows its largest exams and lists the rest in its panel. */
const MOST_CHIPS = 3000;
/** Chips have titles while the average period has no more exams than this, and sizes while the whole grid has no more than that. */
const MOST_TITLED = 5;
const MOST_SIZED = 1500;

const props = defineProps<{
  label: string;
  only?: (exam: Exam, period: Period) => boolean;
  sizeOf?: (exam: Exam, period: Period) => number;
  /** Its own seats stand in the headings, in place of all the rooms'. */
  room?: Room;
}>();
const current = useTimetable();
const view = useView();
const fullness = useFullness(() => props.room);

const exams = computed(() =>
  current.data.periods.map((period) =>
    groupsIn(current.timetable, period)
      .map(({ exam }) => exam)
      .filter((exam) => props.only?.(exam, period) ?? true),
  ),
);
const total = computed(() => exams.value.reduce((sum, own) => sum + own.length, 0));
const detail = computed((): Detail => {
  const average = total.value / exams.value.length;
  return average <= MOST_TITLED ? 'title' : total.value <= MOST_SIZED ? 'size' : 'code';
});
const shown = computed(() => {
  if (total.value <= MOST_CHIPS) return exams.value;
  const most = MOST_CHIPS / exams.value.length;
  const faultyFirst = (a: Exam, b: Exam): number =>
    Number(!!current.scores?.faults.has(b.index)) - Number(!!current.scores?.faults.has(a.index));
  return exams.value.map((own) => own.toSorted(faultyFirst).filter((exam, rank) => rank < most || exam === view.exam));
});
</script>

<template>
  <ChipArea class="periods grow" :label>
    <PeriodTable v-slot="{ period, label: name }" :periods="current.data.periods">
      <div class="period" role="group" :aria-label="format.period(period)">
        <button
          type="button"
          tabindex="-1"
          class="heading row small"
          :data-tone="fullness[period.index].over ? 'danger' : 'info'"
          title="List this period’s exams"
          @click="view.panel = { period: period.id }"
        >
          <strong>{{ name }}</strong>
          <span v-if="period.penalty > 0" class="muted">avoid</span>
          <span class="seats muted grow truncate">{{ fullness[period.index].text }}</span>
          <span class="meter"><span :style="{ width: `${100 * fullness[period.index].share}%` }" /></span>
        </button>
        <ExamChips :exams="shown[period.index]" :period :detail :size-of="sizeOf && ((exam) => sizeOf!(exam, period))">
          <button
            v-if="shown[period.index].length < exams[period.index].length"
            type="button"
            tabindex="-1"
            class="link small"
            @click="view.panel = { period: period.id }"
          >
            {{ format.count(exams[period.index].length - shown[period.index].length) }} more
          </button>
        </ExamChips>
      </div>
    </PeriodTable>
  </ChipArea>
</template>

<style scoped>
/* An opaque scroller moves as one picture, and is not painted again for each frame. */
.periods {
  background: var(--surface);
}
.period {
  padding: 2px var(--space-2) var(--space-2);
}
.heading {
  position: sticky;
  top: 0;
  background: var(--surface);
  gap: 6px;
  width: 100%;
  height: 26px;
  white-space: nowrap;
}
.heading:hover strong {
  text-decoration: underline;
}
.seats {
  text-align: end;
}
.meter {
  flex: none;
  width: 32px;
  height: 5px;
  overflow: hidden;
  border-radius: 3px;
  background: var(--border);
}
.meter span {
  display: block;
  height: 100%;
  background: var(--tone);
}
</style>
