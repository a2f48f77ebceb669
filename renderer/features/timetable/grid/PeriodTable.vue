<script setup lang="ts">
import { computed } from 'vue';
import type { Period } from '../../../../shared/model/calendar';
import { format } from '../../../ui';
import { rowsOf } from './layout';

// Days down and periods across. The slot draws each period.
const props = defineProps<{ periods: readonly Period[] }>();
defineSlots<{ default(props: { period: Period; label: string }): unknown }>();
const rows = computed(() => rowsOf(props.periods));
const nameOf = (period: Period): string => (period.start ? format.time(period.start) : format.period(period));
</script>

<template>
  <div class="period-table figure" :style="{ '--columns': rows[0]?.cells.length }">
    <div v-for="(row, index) in rows" :key="index" class="day" :class="{ apart: row.afterBreak }">
      <div v-if="row.date" class="date" aria-hidden="true">
        <div class="stays">
          <strong>{{ format.date(row.date, 'weekday') }}</strong>
          <div class="muted small">{{ format.date(row.date, 'dayAndMonth') }}</div>
        </div>
      </div>
      <div v-for="(period, column) in row.cells" :key="column" class="cell" :class="{ vacant: !period }">
        <slot v-if="period" :period :label="nameOf(period)" />
      </div>
    </div>
  </div>
</template>

<style scoped>
.period-table {
  min-width: calc(var(--columns) * 150px + 68px);
}
.day {
  display: flex;
  border-bottom: 1px solid var(--border);
  content-visibility: auto;
  contain-intrinsic-block-size: auto var(--day-height, 160px);
}
.apart {
  border-top: 3px double var(--border-strong);
}
.date {
  flex: none;
  width: 68px;
  padding: 5px 0 0 var(--space-3);
  background: var(--surface-sunken);
  line-height: 16px;
}
.stays {
  position: sticky;
  top: var(--space-1);
}
.cell {
  display: grid;
  flex: 1;
  grid-template-columns: minmax(0, 1fr);
  min-width: 0;
}
.cell:not(:first-child) {
  border-left: 1px solid var(--border);
}
.vacant {
  background: var(--surface-sunken);
}
</style>
