<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import type { Move } from '../../../../shared/editing/effect';
import type { Period } from '../../../../shared/model/calendar';
import { runsInto, timeOf } from '../../../../shared/model/clock';
import { closuresOf, wholePeriod } from '../../../../shared/model/closures';
import type { Room } from '../../../../shared/model/dataset';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { invigilationOf, invigilatorsFor } from '../../../../shared/model/staff';
import { helpersIn } from '../../../../shared/rules/room-counts';
import { groupsOf } from '../../../../shared/timetable/resolve';
import { roomPlanOf, type Stay, staysOf, studentsIn } from '../../../../shared/timetable/stays';
import { dotted } from '../../../../shared/reports/document';
import { useAnalysis } from '../../../analysis';
import { format, toast } from '../../../ui';
import { moveToRoom, swap } from '../edits';
import ChipArea from '../grid/ChipArea.vue';
import { type Drag, dragged } from '../grid/drag';
import ExamChips from '../grid/ExamChips.vue';
import PlanButton from '../panel/PlanButton.vue';
import { useTimetable } from '../store';
import type { EffectLine } from '../effect-line';
import { objectionTo, type RoomDrop, roomDrops } from './room-drop';

const props = defineProps<{ periods: readonly Period[] }>();
const current = useTimetable();

function closureText(room: Room, period: Period): string {
  const whole = wholePeriod(period);
  const closures = closuresOf(current.data)(room).filter((closure) => runsInto(whole, closure));
  if (closures.length === 0) return '';
  if (closures.some(({ from, to }) => from <= whole.from && to >= whole.to)) return 'Not available';
  const hours = closures.map(({ from, to }) => `${format.time(timeOf(from))}–${format.time(timeOf(to))}`);
  return `Not available ${hours.join(', ')}`;
}

function factsOf({ seats, campus, tags = [], reserved }: Room): string {
  return dotted(format.plural(seats, 'seat'), campus, tags.join(', '), reserved && 'reserved');
}

function describe(room: Room, period: Period, all: Stay[]): string {
  const { stays = [], late = [] } = Object.groupBy(all, (stay) => (stay.period.within ? 'late' : 'stays'));
  const after = late.length > 0 && `${format.count(late.length)} starting later`;
  const students = stays.flatMap((stay) => studentsIn(stay.seats)).length;
  if (stays.length === 0) return after || closureText(room, period);
  const seats = stays.reduce((sum, stay) => sum + stay.seats.length, 0);
  const helpers = helpersIn(current.data, stays);
  return dotted(
    `${format.count(seats)} of ${format.count(room.seats)}`,
    format.plural(invigilatorsFor(room, students, invigilationOf(current.data.dataset)), 'invigilator'),
    helpers > 0 && format.plural(helpers, 'reader or scribe', 'readers or scribes'),
    after,
  );
}

const rows = computed(() => {
  const { data, groups } = current.timetable;
  const plan = roomPlanOf({
    data,
    groups: groups.filter(({ period }) => props.periods.includes(period.within ?? period)),
  });
  return data.rooms.map((room) => ({
    room,
    cells: props.periods.map((period) => {
      const stays = plan.rooms.get(room)?.filter((stay) => stay.period.id === period.id) ?? [];
      const byExam = Map.groupBy(stays, (stay) => stay.exam);
      const sizeOf = (exam: Exam): number => byExam.get(exam)?.flatMap((stay) => stay.seats).length ?? 0;
      const { exams = [], guests = [] } = Object.groupBy(byExam.keys(), (exam) =>
        byExam.get(exam)!.some(({ ordinary }) => ordinary) ? 'exams' : 'guests',
      );
      return { period, exams, guests, sizeOf, text: describe(room, period, stays) };
    }),
  }));
});

/** The exam being dragged, and the room under the pointer. */
const held = shallowRef<{ place: Move; from: Room; drops: Map<Room, RoomDrop> }>();
const pointedAt = shallowRef<Room>();
watch(dragged, (now) => now ?? (pointedAt.value = undefined));

const checked = useAnalysis(
  computed(() =>
    held.value && pointedAt.value && pointedAt.value !== held.value.from
      ? { ...held.value, to: pointedAt.value }
      : undefined,
  ),
  ({ place, from, to, drops }) => objectionTo(current.timetable, place, from, to, drops.get(to)!.swaps),
);

function previewIn(room: Room): EffectLine {
  const { input, output } = checked.value ?? {};
  return output && input?.to === room ? { tone: 'danger', text: output } : held.value!.drops.get(room)!;
}

function cellAt(name: string): { room: Room; period: Period } {
  const [row, column] = name.split(' ').map(Number);
  return { room: current.data.rooms[row], period: props.periods[column] };
}

function dropOn(target: string): unknown {
  if (!held.value)
    return toast('This is an alternative time. Change it from the student’s own weeks.', { tone: 'info' });
  const [{ place, from, drops }, { room, period }] = [held.value, cellAt(target)];
  if (period !== place.period) return toast('To change its period, open the exam and choose Move.', { tone: 'info' });
  return room !== from && (drops.get(room)!.swaps ? swap(period, from, room) : moveToRoom(place, from, room));
}

function dragOf(exam: Exam, chip: HTMLElement): Drag {
  const { room: from, period } = cellAt(chip.closest<HTMLElement>('[data-drop]')!.dataset.drop!);
  const place = { exam, period };

  function start(): void {
    const group = groupsOf(current.timetable, exam).find((each) => each.period === period);
    const isUsual = staysOf(current.data, group).some(({ room }) => room === from);
    held.value = isUsual ? { place, from, drops: roomDrops(current.timetable, place, from) } : undefined;
  }

  return { label: exam.code, start, drop: (target) => target && dropOn(target) };
}
</script>

<template>
  <ChipArea class="grow" label="Exams by room" :drag-of>
    <table class="table chart" :class="{ dragging: dragged }">
      <thead>
        <tr>
          <th scope="col" class="room">Room</th>
          <th v-for="period in periods" :key="period.id" scope="col">{{ format.period(period) }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ room, cells }, row) in rows" :key="room.name">
          <th scope="row" class="room">
            <bdi>{{ room.name }}</bdi>
            <div class="muted small">{{ factsOf(room) }}</div>
          </th>
          <td
            v-for="({ period, exams, guests, sizeOf, text }, column) in cells"
            :key="column"
            :data-drop="`${row} ${column}`"
          >
            <ExamChips v-if="exams.length > 0" :exams :period :size-of />
            <template v-if="guests.length > 0">
              <div class="muted small">For arrangements</div>
              <ExamChips :exams="guests" :period :size-of />
            </template>
            <div v-if="text" class="muted small">{{ text }}</div>
            <PlanButton v-if="exams.length + guests.length > 0" :room :period />
            <div
              v-if="dragged && held?.place.period === period"
              class="preview small"
              :data-tone="previewIn(room).tone"
              @pointerenter="pointedAt = room"
            >
              {{ previewIn(room).text }}
            </div>
          </td>
        </tr>
      </tbody>
    </table>
  </ChipArea>
</template>

<style scoped>
.chart {
  table-layout: fixed;
}
.chart thead th {
  position: sticky;
  top: 0;
  z-index: 1;
  background: var(--surface-sunken);
}
.chart :is(th, td) {
  vertical-align: top;
}
.chart td {
  position: relative;
  border-left: 1px solid var(--border);
}
.room {
  width: 170px;
  padding-left: 20px;
  overflow-wrap: anywhere;
}
.small {
  font-weight: 400;
}
td .small {
  margin-top: 2px;
}
.dragging {
  user-select: none;
}
td .preview {
  position: absolute;
  top: 0;
  left: 0;
  width: 100%;
  min-height: 100%;
  margin: 0;
  padding: var(--space-1) var(--space-2);
  background: var(--tone-soft);
  color: var(--tone);
  font-weight: 550;
}
.preview:hover {
  z-index: 1;
  outline: 2px solid var(--accent-text);
  outline-offset: -2px;
}
</style>
