<script setup lang="ts">
import { computed } from 'vue';
import { dutyText, timesOfDuty } from '../../../shared/wording/duties';
import { isClosed, wholePeriod } from '../../../shared/model/closures';
import type { Period } from '../../../shared/model/calendar';
import { type Load, minutesOn } from '../../../shared/rota/loads';
import { brokenDutiesOf } from '../../../shared/rota/objections';
import { type Duty, startOf } from '../../../shared/timetable/needed-duties';
import { format, type Tone } from '../../ui';
import { useTimetable } from '../timetable/store';
import { useRota } from './store';
import { fairText, hoursFigure } from './words';

// Staff down and periods across. The keyboard reaches a duty through its person.
const props = defineProps<{ loads: readonly Load[] }>();
const [current, rota] = [useTimetable(), useRota()];

const MOST_ROWS = 400;
const TONES: Record<Duty['role'], Tone> = {
  chief: 'info',
  invigilator: 'neutral',
  helper: 'warning',
  reserve: 'success',
  supervisor: 'warning',
};

/** A duty is shown under each of the calendar's periods that it is for. */
function periodsOf(duty: Duty): Period[] {
  return [...new Set((duty.parts ?? [duty]).map(({ period }) => period.within ?? period))];
}

const columns = computed(() => {
  const all = rota.duties.flatMap((duty) => periodsOf(duty).map((period) => ({ period, duty })));
  return Array.from(Map.groupBy(all, ({ period }) => period.from).values(), (together) => ({
    period: together[0].period,
    count: together.length,
    unfilled: together.map(({ duty }) => duty).filter(({ staff }) => !staff),
  })).sort((a, b) => a.period.from - b.period.from);
});
/** Pixels: enough for the longest room's name and two marks, within bounds. */
const columnWidth = computed(() =>
  Math.min(170, 36 + 7 * Math.max(8, ...current.data.rooms.map(({ name }) => name.length))),
);
const days = computed(() => [...Map.groupBy(columns.value, ({ period }) => period.day).values()]);
const broken = computed(() => brokenDutiesOf(current.timetable));
const rows = computed(() =>
  props.loads.slice(0, MOST_ROWS).map((load) => ({
    load,
    cells: columns.value.map(({ period }) => ({
      isAway: isClosed(current.data, load.staff, wholePeriod(period)),
      period,
      duties: load.duties.filter((duty) => periodsOf(duty).some(({ from }) => from === period.from)),
    })),
  })),
);

function labelOf(duty: Duty, column: Period): string {
  const { role, room, pinned, overnight, parts } = duty;
  const supervisor = overnight ? 'Overnight' : 'Supervisor';
  const what = { chief: '★', invigilator: room ? '' : 'Duty', helper: '✎', reserve: 'Reserve', supervisor }[role];
  const isLater = periodsOf(duty)[0].from !== column.from;
  const { start } = timesOfDuty(duty, { from: startOf(duty), to: duty.to }).period;
  const ownStart = !isLater && role !== 'supervisor' && startOf(duty) !== column.from && start && format.time(start);
  return [pinned && '•', isLater && '↳', ownStart, what, room?.name, parts && !isLater && '↳']
    .filter(Boolean)
    .join(' ');
}
</script>

<template>
  <div class="scroller grow" role="region" aria-label="Staff by periods" tabindex="0">
    <table class="figure" :style="{ width: `${270 + columnWidth * columns.length}px` }">
      <colgroup>
        <col class="names" />
      </colgroup>
      <thead>
        <tr>
          <th scope="col" rowspan="2" class="name">Hours, and fair share</th>
          <th v-for="day in days" :key="day[0].period.day" scope="colgroup" :colspan="day.length">
            {{ format.day(day[0].period) }}
          </th>
        </tr>
        <tr>
          <th
            v-for="{ period, count, unfilled } in columns"
            :key="period.from"
            scope="col"
            :title="format.plural(count, 'duty', 'duties')"
          >
            {{ period.start && format.time(period.start) }} <span class="muted">({{ format.count(count) }})</span>
            <button
              v-if="unfilled.length"
              type="button"
              class="duty"
              data-tone="danger"
              @click="rota.show(unfilled[0])"
            >
              {{ format.count(unfilled.length) }} unfilled
            </button>
          </th>
        </tr>
      </thead>
      <tbody>
        <tr
          v-for="{ load, cells } in rows"
          :key="load.staff.id"
          :class="{ chosen: load.staff.id === rota.chosen.person }"
        >
          <th scope="row" class="name">
            <button
              type="button"
              class="row"
              :title="rota.nameOf(load.staff)"
              @click="rota.chosen = { person: load.staff.id }"
            >
              <bdi class="grow truncate">{{ rota.nameOf(load.staff) }}</bdi>
              <span
                >{{ hoursFigure(minutesOn(load.duties)) }} <span class="muted">of {{ fairText(load) }}</span></span
              >
            </button>
          </th>
          <td
            v-for="({ isAway, period, duties }, at) in cells"
            :key="at"
            :class="{ away: isAway }"
            :title="isAway ? 'Not available' : undefined"
          >
            <button
              v-for="(duty, place) in duties"
              :key="place"
              type="button"
              tabindex="-1"
              class="duty truncate"
              :class="{ open: duty === rota.duty }"
              :data-tone="broken.has(duty) ? 'danger' : TONES[duty.role]"
              :title="dutyText(format, duty) + (duty.pinned ? ', pinned' : '')"
              @click="rota.show(duty)"
            >
              {{ labelOf(duty, period) }}
            </button>
          </td>
        </tr>
      </tbody>
    </table>
    <p v-if="loads.length > MOST_ROWS" class="more muted">
      These are the first {{ MOST_ROWS }} of {{ format.count(loads.length) }}. Search for any other.
    </p>
    <p v-else-if="loads.length === 0" class="more muted">Nobody matches.</p>
  </div>
</template>

<style scoped>
.scroller {
  overflow: auto;
}
table {
  border-spacing: 0;
  table-layout: fixed;
  font-size: var(--text-small);
}
.names {
  width: 270px;
}
th,
td {
  padding: 2px;
  border: solid var(--border);
  border-width: 0 1px 1px 0;
  font-weight: 500;
}
thead {
  position: sticky;
  top: 0;
  z-index: 2;
  vertical-align: top;
}
thead th {
  background: var(--surface-sunken);
}
.name {
  position: sticky;
  left: 0;
  z-index: 1;
  padding: 3px var(--space-2) 3px 20px;
  text-align: start;
}
tbody .name {
  background: var(--surface);
}
.chosen .name {
  background: var(--accent-soft);
}
button {
  width: 100%;
  text-align: start;
  cursor: pointer;
}
.away {
  background: repeating-linear-gradient(135deg, transparent 0 4px, var(--border-strong) 4px 5px);
}
.duty {
  display: block;
  padding: 2px 4px;
  border-radius: 4px;
  background: var(--tone-soft);
  color: var(--text);
  font-size: 11px;
}
.duty[data-tone='danger'] {
  box-shadow: inset 0 0 0 1px var(--tone);
  color: var(--tone);
}
.duty.open {
  box-shadow: 0 0 0 2px var(--accent-text);
}
.more {
  padding: var(--space-3) 20px;
}
</style>
