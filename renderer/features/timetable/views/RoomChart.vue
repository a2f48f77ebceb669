<script setup lang="ts">
import { computed } from 'vue';
import { canSwap, freeSeats, staysDuring } from '../../../../shared/editing/rooms';
import type { Period } from '../../../../shared/model/calendar';
import { overlap, timeOf } from '../../../../shared/model/clock';
import { closuresOf, wholePeriod } from '../../../../shared/model/closures';
import type { Room } from '../../../../shared/model/dataset';
import type { Exam } from '../../../../shared/model/indexed-dataset';
import { invigilationOf, invigilatorsFor } from '../../../../shared/model/staff';
import { helpersIn } from '../../../../shared/rules/room-counts';
import { groupsOf } from '../../../../shared/timetable/resolve';
import { roomPlanOf, type Stay, studentsIn } from '../../../../shared/timetable/stays';
import { dotted } from '../../../../shared/reports/document';
import { format, toast } from '../../../ui';
import { moveToRoom, swap } from '../edits';
import ChipArea from '../grid/ChipArea.vue';
import { type Drag, dragged } from '../grid/drag';
import ExamChips from '../grid/ExamChips.vue';
import PlanButton from '../panel/PlanButton.vue';
import { useTimetable } from '../store';

const props = defineProps<{ periods: readonly Period[] }>();
const current = useTimetable();

function closureText(room: Room, period: Period): string {
  const whole = wholePeriod(period);
  const closures = closuresOf(current.data)(room).filter((closure) => overlap(closure, whole));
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

/** A drop on a full room swaps the two, where each holds the other's students. */
function changeRoom(exam: Exam, source: string, target: string): unknown {
  const [[from, column], [to, otherColumn]] = [source, target].map((cell) => cell.split(' ').map(Number));
  const { period, sizeOf } = rows.value[from].cells[column];
  const [here, there] = [current.data.rooms[from], current.data.rooms[to]];
  if (!groupsOf(current.timetable, exam).some((group) => group.period === period)) {
    return toast('This is a special sitting. Change it from the student’s own weeks.', { tone: 'info' });
  }
  if (column !== otherColumn) return toast('To change its period, open the exam and choose Move.', { tone: 'info' });
  const free = freeSeats(there, staysDuring(current.timetable, { exam, period }).get(there)).length;
  const swaps = free < sizeOf(exam) && canSwap(current.timetable, period, here, there);
  return here !== there && (swaps ? swap(period, here, there) : moveToRoom({ exam, period }, here, there));
}

function dragOf(exam: Exam, chip: HTMLElement): Drag {
  const source = chip.closest<HTMLElement>('[data-drop]')!.dataset.drop!;
  return { label: exam.code, drop: (target) => target && changeRoom(exam, source, target) };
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
.dragging td:hover {
  background: var(--accent-soft);
}
</style>
