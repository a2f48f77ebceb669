<script setup lang="ts">
import { computed, ref, shallowRef } from 'vue';
import { dutyText, roleText, timesOfDuty } from '../../../shared/wording/duties';
import { dayAndHours, hoursText } from '../../../shared/format/exams';
import { examList } from '../../../shared/format/words';
import { dotted } from '../../../shared/reports/document';
import { type Taker, takersOf, withDutyGiven, withDutyPinned } from '../../../shared/rota/hand-changes';
import { type Duty, outsider } from '../../../shared/timetable/duties';
import { supervisedBy } from '../../../shared/timetable/staying-on';
import {
  AppButton,
  CheckBox,
  format,
  FormField,
  ItemPicker,
  NoticeBox,
  SelectInput,
  SidePanel,
  TextInput,
  toast,
} from '../../ui';
import PanelSection from '../dataset/PanelSection.vue';
import EffectLines from '../timetable/panel/EffectLines.vue';
import { useTimetable } from '../timetable/store';
import { useRota } from './store';
import { consequencesOf, takerText } from './words';

const props = defineProps<{ duty: Duty }>();
const [current, rota] = [useTimetable(), useRota()];

const SUGGESTED = 4;
const takerId = shallowRef<string>();
const outsiderName = ref('');
/** The start of the duty that they would give up. */
const returnedFrom = ref<number>();

const problem = computed(() => rota.problems.find(({ duties }) => duties.includes(props.duty)));
const takers = computed(() => takersOf(current.timetable, props.duty));
const taker = computed(() => takers.value.find(({ staff }) => staff.id === takerId.value));
const options = computed(() =>
  takers.value.map((each) => ({ value: each.staff.id, label: rota.nameOf(each.staff), detail: takerText(each) })),
);
const theirs = computed(() =>
  rota.duties.filter(({ staff, overnight }) => staff === taker.value?.staff && !overnight && !props.duty.overnight),
);
const returns = computed(() => [
  { value: undefined, label: 'Nothing' },
  ...theirs.value.map((duty) => ({ value: duty.from, label: dutyText(format, duty) })),
]);
const inReturn = computed(() => theirs.value.find(({ from }) => from === returnedFrom.value));
const after = computed(
  () => taker.value && withDutyGiven(current.timetable, props.duty, taker.value.staff, inReturn.value),
);
const lines = computed(() => (after.value ? consequencesOf(current.timetable, after.value) : []));
const isBreaking = computed(() => lines.value.some(({ tone }) => tone === 'danger'));
const action = computed(
  () => `${inReturn.value && props.duty.staff ? 'Swap' : 'Give it'}${isBreaking.value ? ' anyway' : ''}`,
);

function consider({ staff, inReturn: given }: Taker): void {
  [takerId.value, returnedFrom.value] = [staff.id, given?.from];
}

function give(): void {
  const [{ duty }, { staff }] = [props, taker.value!];
  current.edit(`Give a duty to ${rota.nameOf(staff)}`, after.value!);
  rota.show({ ...duty, staff });
  toast(`${rota.nameOf(staff)} has the duty, pinned.`);
}

function nameOutsider(): void {
  const [{ duty }, staff] = [props, outsider(outsiderName.value.trim())];
  current.edit('Name an overnight supervisor', withDutyGiven(current.timetable, duty, staff));
  rota.show({ ...duty, staff });
}

function gapText({ student, fromRoom, toRoom, ...gap }: NonNullable<Duty['gaps']>[number]): string {
  const way = props.duty.gaps
    ? [fromRoom && `from ${fromRoom.name}`, toRoom && `to ${toRoom.name}`].filter(Boolean).join(' ')
    : 'kept in the room between papers';
  return dotted(student.name ?? student.id, hoursText(format, timesOfDuty(props.duty, gap)), way);
}

function pin(pinned: boolean): void {
  const label = `${pinned ? 'Pin' : 'Unpin'} a duty of ${rota.nameOf(props.duty.staff!)}`;
  current.edit(label, withDutyPinned(current.timetable, props.duty, pinned));
}
</script>

<template>
  <SidePanel
    :title="duty.staff ? rota.nameOf(duty.staff) : 'Unfilled duty'"
    :subtitle="dayAndHours(format, timesOfDuty(duty))"
  >
    <div class="stack tight">
      <p>
        <strong>{{ dotted(roleText(duty), duty.room?.name) }}</strong>
      </p>
      <p class="muted">{{ examList(duty.exams) }}</p>
      <p v-for="(gap, at) in supervisedBy(duty)" :key="at">{{ gapText(gap) }}</p>
      <p v-if="duty.staff && !duty.staff.outside">
        <button type="button" class="link" @click="rota.chosen = { person: duty.staff.id }">
          All their duties, and availability
        </button>
      </p>
    </div>
    <NoticeBox v-if="problem" tone="danger">{{ problem.sentence }}</NoticeBox>
    <template v-if="current.editable">
      <CheckBox
        v-if="duty.staff && !duty.overnight"
        label="Pinned"
        hint="It stays with them when the rota is mended or made anew, unless they become unavailable."
        :model-value="duty.pinned"
        @update:model-value="pin(!!$event)"
      />
      <form v-if="duty.overnight" class="stack tight" @submit.prevent="nameOutsider">
        <FormField label="Someone who is not on the staff" hint="Such as a parent or a carer, who has agreed to it."
          ><TextInput v-model="outsiderName"
        /></FormField>
        <div class="row">
          <AppButton type="submit" variant="primary" :disabled="!outsiderName.trim()">Name them</AppButton>
        </div>
      </form>
      <PanelSection :title="duty.overnight ? 'Or give it to' : 'Give it to'" hint="You see what would change first.">
        <template v-if="!taker && !duty.overnight">
          <ul class="plain-list stack tight" aria-label="Suggested">
            <li v-for="each in takers.filter(({ objection }) => !objection).slice(0, SUGGESTED)" :key="each.staff.id">
              <button type="button" class="link" @click="consider(each)">
                <bdi>{{ rota.nameOf(each.staff) }}</bdi>
              </button>
              <span class="muted">{{ ' ' + takerText(each) }}</span>
            </li>
          </ul>
        </template>
        <ItemPicker
          label="Anyone on the staff"
          :options
          @pick="(id) => consider(takers.find(({ staff }) => staff.id === id)!)"
        />
        <template v-if="taker">
          <FormField v-if="!duty.overnight" :label="`${rota.nameOf(taker.staff)} gives up`"
            ><SelectInput v-model="returnedFrom" :options="returns"
          /></FormField>
          <EffectLines :lines />
          <div class="row">
            <AppButton :variant="isBreaking ? 'danger' : 'primary'" @click="give">{{ action }}</AppButton>
            <AppButton @click="takerId = undefined">Cancel</AppButton>
          </div>
        </template>
      </PanelSection>
    </template>
  </SidePanel>
</template>
