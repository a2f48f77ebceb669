<script setup lang="ts">
import { computed, ref } from 'vue';
import { rotaFaultsText } from '../../../shared/wording/duties';
import { absentLecturersText, noOwnExamsText } from '../../../shared/rota/doubts';
import { needsMending } from '../../../shared/rules/verdict';
import { AppButton, format, NoticeBox } from '../../ui';
import { useDataset } from '../dataset/store';
import LaterVersionNotice from '../timetable/LaterVersionNotice.vue';
import { useTimetable } from '../timetable/store';
import { faultsText } from '../timetable/words';
import { useRota } from './store';

const [SHOWN_AT_FIRST, SHOWN_NEXT] = [2, 200];
const [store, current, rota] = [useDataset(), useTimetable(), useRota()];
const shown = ref(SHOWN_AT_FIRST);

const noOwnExams = computed(() => noOwnExamsText(store.data));
const absentLecturers = computed(() => absentLecturersText(current.timetable));
/** Mending never names anyone for the night. */
const isMendable = computed(() => rota.problems.some(({ duties: [duty] }) => !duty.overnight || duty.staff));
const faultsToday = computed(() => rotaFaultsText(format, current.today?.scores.rota ?? null));
const unfinished = computed(() => {
  const scores = current.today?.scores ?? current.scores;
  return scores && needsMending(scores.verdict) ? faultsText(scores) : '';
});
</script>

<template>
  <div class="notices stack tight">
    <LaterVersionNotice v-if="store.laterVersion" />
    <template v-else>
      <NoticeBox v-if="current.summary?.stale && !current.editable && !current.today"
        >The data has changed since this was published. Checking…</NoticeBox
      >
      <NoticeBox
        v-if="unfinished"
        tone="warning"
        :title="`${current.today ? 'With today’s data, the' : 'The'} timetable has ${unfinished}`"
      >
        Duties follow its rooms and times. Mending the timetable mends its rota too.
        <template #actions
          ><AppButton small :to="store.pathTo('timetable?do=mend')">Mend the timetable…</AppButton></template
        >
      </NoticeBox>
      <NoticeBox
        v-if="faultsToday || current.today?.staff"
        tone="danger"
        title="The data has changed since this rota was published"
      >
        {{ faultsToday ? `With today’s data it has ${faultsToday}.` : 'Some duties are no longer as it says.' }}
        <template #actions
          ><AppButton small variant="primary" @click="rota.make('mend')">Mend in a copy</AppButton></template
        >
      </NoticeBox>
    </template>
    <NoticeBox v-if="noOwnExams" tone="warning">{{ noOwnExams }}</NoticeBox>
    <NoticeBox v-if="absentLecturers">{{ absentLecturers }}</NoticeBox>
    <NoticeBox v-if="rota.faults" tone="danger" :title="`The rota has ${rota.faults}`">
      <ul class="problems plain-list" tabindex="0" aria-label="Problems">
        <li v-for="({ sentence, duties }, at) in rota.problems.slice(0, shown)" :key="at">
          {{ sentence }} <button type="button" class="link" @click="rota.show(duties[0])">Open</button>
        </li>
        <li v-if="rota.problems.length > shown">
          <button type="button" class="link" @click="shown += SHOWN_NEXT">
            Show more ({{ format.count(rota.problems.length - shown) }} left)
          </button>
        </li>
      </ul>
      <template v-if="current.editable" #actions
        ><AppButton v-if="isMendable" small variant="primary" @click="rota.make('mend')">Mend the rota</AppButton
        ><AppButton v-else small variant="primary" @click="rota.show(rota.problems[0].duties[0])"
          >Name someone…</AppButton
        ></template
      >
    </NoticeBox>
  </div>
</template>

<style scoped>
.notices:has(*) {
  flex: none;
  padding: var(--space-2) var(--space-4) var(--space-2) 20px;
}
.problems {
  max-height: 140px;
  overflow: auto;
}
</style>
