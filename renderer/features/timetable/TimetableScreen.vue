<script setup lang="ts">
import { computed, onUnmounted, ref, watch } from 'vue';
import { useRoute, useRouter } from 'vue-router';
import { AppButton, format, NoticeBox, type Option, PageView, ProgressBar, SegmentedControl } from '../../ui';
import { useDataset } from '../dataset/store';
import { useRun } from '../solving/run';
import { publish } from './actions';
import AlternativeList from './AlternativeList.vue';
import CountStrip from './CountStrip.vue';
import FindAnything from './FindAnything.vue';
import DragLabel from './grid/DragLabel.vue';
import MoveBoard from './grid/MoveBoard.vue';
import { useMove } from './move';
import NoTimetable from './NoTimetable.vue';
import ExamPanel from './panel/ExamPanel.vue';
import MovePanel from './panel/MovePanel.vue';
import PeriodPanel from './panel/PeriodPanel.vue';
import SolveDialog, { type Goal } from './SolveDialog.vue';
import StatusNotices from './StatusNotices.vue';
import { useTimetable } from './store';
import StudentsDialog from './StudentsDialog.vue';
import TimetableActions from './TimetableActions.vue';
import { useView, type ViewMode } from './view';
import DaysView from './views/DaysView.vue';
import QualityView from './views/QualityView.vue';
import RoomView from './views/RoomView.vue';
import StudentView from './views/StudentView.vue';
import { countsOf, isDated } from './words';

const store = useDataset();
const current = useTimetable();
const view = useView();
const move = useMove();
const run = useRun();
const route = useRoute();
const router = useRouter();
const goal = ref<Goal | null>(null);

const modes = computed((): Option<ViewMode>[] => [
  { value: 'days', label: isDated(current.data) ? 'Days' : 'Periods' },
  { value: 'rooms', label: 'Rooms' },
  { value: 'student', label: 'Student' },
  { value: 'quality', label: 'Quality' },
]);
const standing = computed(() => {
  const chosen = store.chosenTimetable;
  if (!chosen) return undefined;
  return chosen.version === null ? 'Draft, saved as you go' : `Published ${format.instant(chosen.createdAt)}`;
});

/** Other screens link here with `?exam=`, `?student=`, `?list=`, or `?do=` with `mend`, `publish` or `latest`. */
async function followLink(): Promise<void> {
  const { exam, student, list, do: action } = route.query;
  if (typeof exam === 'string') view.panel = { exam };
  if (typeof student === 'string') view.showStudent(student);
  const count = list && current.summary && countsOf(await current.scored()).find(({ label }) => label === list);
  if (count) view.listCount(`Students ${count.label}`, count);
  if (action === 'mend' && current.summary) goal.value = 'mend';
  if (exam || student || list || action) await router.replace({ query: {} });
  if (action === 'latest' && store.laterVersion) store.timetableId = store.laterVersion.id;
  if (action === 'publish' && current.editable) await publish(current.summary!, router);
}

function onKey(event: KeyboardEvent): void {
  if (event.key === 'Escape' && move.holding && !(event.target as Element).closest('[role=dialog]')) move.putBack();
}

watch(
  () => store.timetableId,
  () => current.openChosen().then(followLink),
  { immediate: true },
);
watch(
  () => route.query.do,
  (action) => action && current.summary && followLink(),
);
window.addEventListener('keydown', onKey);
onUnmounted(() => {
  window.removeEventListener('keydown', onKey);
  current.opened = null;
});
</script>

<template>
  <PageView title="Timetable" :description="standing" fill>
    <template v-if="store.chosenTimetable" #actions
      ><TimetableActions :summary="store.chosenTimetable" @solve="goal = $event"
    /></template>
    <template v-if="current.summary" #toolbar>
      <SegmentedControl v-model="view.mode" label="View" :options="modes" :inert="move.holding" />
      <span class="grow" />
      <FindAnything :inert="move.holding" />
    </template>

    <template v-if="current.summary">
      <CountStrip />
      <div class="stage">
        <div class="stage" :class="{ covered: move.holding }">
          <StatusNotices :summary="current.summary" @mend="goal = 'mend'">
            <NoticeBox v-if="run.current">
              Searching for “{{ run.current.order.name }}”: {{ Math.floor(100 * (run.progress?.fraction ?? 0)) }}% done.
              <template #actions
                ><AppButton small @click="goal = run.current.order.start?.goal ?? 'improve'"
                  >Show progress</AppButton
                ></template
              >
            </NoticeBox>
          </StatusNotices>
          <DaysView v-if="view.mode === 'days'" />
          <RoomView v-else-if="view.mode === 'rooms'" />
          <StudentView v-else-if="view.mode === 'student'" />
          <QualityView v-else-if="current.scores" :scores="current.scores" />
        </div>
        <MoveBoard v-if="move.holding" />
      </div>
      <StudentsDialog v-if="view.list" :list="view.list" />
      <AlternativeList v-if="view.alternatives" />
    </template>
    <ProgressBar v-else-if="store.chosenTimetable" class="opening" label="Opening the timetable" :value="null" />
    <NoTimetable v-else />
    <SolveDialog v-model="goal" />
    <DragLabel />

    <template v-if="current.summary" #aside>
      <MovePanel v-if="move.holding" />
      <ExamPanel v-else-if="view.exam" :key="view.exam.index" :exam="view.exam" />
      <PeriodPanel v-else-if="view.period" :period="view.period" />
    </template>
  </PageView>
</template>

<style scoped>
.stage {
  position: relative;
  display: flex;
  flex: 1;
  flex-direction: column;
  min-height: 0;
  isolation: isolate;
}
/* Out of reach and not laid out, yet it keeps its place for when the exam is put down. */
.covered {
  content-visibility: hidden;
}
.opening {
  width: 160px;
  margin: auto;
}
</style>
