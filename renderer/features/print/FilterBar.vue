<script setup lang="ts">
import { FunnelX } from '@lucide/vue';
import { computed, type WritableComputedRef } from 'vue';
import { distinctName } from '../../../shared/model/staff';
import { type Choices, withoutFilters } from '../../../shared/reports/choices';
import { departmentsOf, type ReportContext } from '../../../shared/reports/context';
import { format, IconButton, ItemPicker, type Option, SelectInput } from '../../ui';
import { studentOptions } from '../dataset/options';
import { usePrint } from './store';

const { data, has } = defineProps<Pick<ReportContext, 'data' | 'has'>>();
const screen = usePrint();

function chosen<Key extends keyof Choices>(key: Key): WritableComputedRef<Choices[Key]> {
  return computed({ get: () => screen.choices[key], set: (value) => screen.choose({ [key]: value }) });
}
const [from, to, department, room] = [chosen('from'), chosen('to'), chosen('department'), chosen('room')];
const students = computed({ get: () => screen.choices.students ?? [], set: (ids) => screen.choose({ students: ids }) });
const staff = computed({ get: () => screen.choices.staff ?? [], set: (ids) => screen.choose({ staff: ids }) });
const isOfStaff = computed(() => screen.listed.group === 'Staff');

function withAll<Value>(label: string, options: Option<Value>[]): Option<Value | undefined>[] {
  return [{ value: undefined, label }, ...options];
}
const named = (name: string): Option => ({ value: name, label: name });

const unit = computed(() => (has.dates ? 'day' : 'period'));
const days = computed(() =>
  Array.from(
    Map.groupBy(data.periods, ({ day }) => day),
    ([day, [first]]) => ({
      value: day,
      label: format.day(first),
    }),
  ),
);
const firstDays = computed(() =>
  withAll(
    `First ${unit.value}`,
    days.value.filter(({ value }) => value <= (to.value ?? Infinity)),
  ),
);
const lastDays = computed(() =>
  withAll(
    `Last ${unit.value}`,
    days.value.filter(({ value }) => value >= (from.value ?? -Infinity)),
  ),
);
const departments = computed(() => withAll('All departments', departmentsOf(data).map(named)));
const rooms = computed(() =>
  withAll(
    'All rooms',
    data.rooms.map(({ name }) => named(name)),
  ),
);
const everyone = computed(() => studentOptions(data));
const allStaff = computed(() =>
  (data.dataset.staff ?? []).map((person) => ({ value: person.id, label: distinctName(data.dataset, person) })),
);
const isFiltered = computed(
  () =>
    [from, to, department, room].some(({ value }) => value !== undefined) ||
    students.value.length + staff.value.length > 0,
);
</script>

<template>
  <div class="filters row wrap" role="group" aria-label="Filters">
    <div class="row">
      <SelectInput v-model="from" aria-label="From" :options="firstDays" />
      <span class="muted">to</span>
      <SelectInput v-model="to" aria-label="To" :options="lastDays" />
    </div>
    <SelectInput
      v-if="has.departments && !isOfStaff"
      v-model="department"
      aria-label="Department"
      :options="departments"
    />
    <SelectInput v-if="has.rooms" v-model="room" aria-label="Room" :options="rooms" />
    <ItemPicker
      v-if="isOfStaff"
      v-model="staff"
      class="students"
      label="Staff"
      placeholder="All staff"
      :options="allStaff"
    />
    <ItemPicker
      v-else
      v-model="students"
      class="students"
      label="Students"
      placeholder="All students"
      :options="everyone"
    />
    <IconButton
      v-if="isFiltered"
      :icon="FunnelX"
      label="Clear filters"
      @click="screen.choices = withoutFilters(screen.choices)"
    />
  </div>
</template>

<style scoped>
.filters {
  align-items: flex-start;
}
select {
  max-width: 150px;
}
.students {
  flex: 1 1 150px;
  max-height: 120px;
  overflow-y: auto;
}
</style>
