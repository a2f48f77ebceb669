<script setup lang="ts">
import { computed, onMounted, reactive, shallowRef } from 'vue';
import { emptyDataset, type Room } from '../../../shared/model/dataset';
import { indexDataset } from '../../../shared/model/indexed-dataset';
import { carriesOver, type Institution } from '../../../shared/model/library';
import type { Rule } from '../../../shared/model/rule';
import { type Staff, staffName } from '../../../shared/model/staff';
import { sentenceOf } from '../../../shared/rules/sentences';
import { call } from '../../api';
import { CheckBox, format, ModalDialog, toast } from '../../ui';
import { settled } from '../dataset/saving';

const props = defineProps<{ institutionId: number }>();
const emit = defineEmits<{ close: [] }>();

const NO_DATA = indexDataset(emptyDataset());
const institution = shallowRef<Institution>();
const unticked = reactive(new Set<Room | Rule | Staff>());

const groups = computed(() => {
  const { rooms = [], rules = [], staff = [] } = institution.value ?? {};
  return [
    {
      title: 'Rooms',
      entries: rooms.map((item) => ({ item, label: `${item.name}, ${format.plural(item.seats, 'seat')}` })),
    },
    {
      title: 'Rules',
      entries: rules
        .filter(carriesOver)
        .map((item) => ({ item, label: `${sentenceOf(item, NO_DATA)} (${item.must ? 'must' : 'preference'})` })),
    },
    ...(staff.length > 0 ? [{ title: 'Staff', entries: staff.map((item) => ({ item, label: staffName(item) })) }] : []),
  ];
});

// Read afresh, since every edit of a dataset's rooms or rules may have changed them.
onMounted(async () => {
  await settled();
  institution.value = (await call('institutions.list', {})).find(({ id }) => id === props.institutionId);
});

async function save(): Promise<void> {
  const { id, rooms, rules, staff } = institution.value!;
  const stays = (item: Room | Rule | Staff): boolean => !unticked.has(item);
  await call('institutions.update', {
    id,
    rooms: rooms.filter(stays),
    rules: rules.filter(stays),
    staff: staff?.filter(stays),
  });
  toast('New datasets will start without them. Those that you have keep their own.');
  emit('close');
}
</script>

<template>
  <ModalDialog
    open
    :title="`${institution?.staff?.length ? 'Rooms, rules and staff' : 'Rooms and rules'} for new datasets`"
    description="What you add or change in any dataset joins these lists. Untick what the institution no longer has. Students’ arrangements are offered when you import enrolments."
    submit-label="Remove the unticked"
    :submit-disabled="unticked.size === 0"
    @submit="save"
    @update:open="emit('close')"
  >
    <section v-for="{ title, entries } in groups" :key="title" class="stack tight">
      <h3>{{ title }}</h3>
      <CheckBox
        v-for="({ item, label }, index) in entries"
        :key="index"
        :label
        :model-value="!unticked.has(item)"
        @update:model-value="$event ? unticked.delete(item) : unticked.add(item)"
      />
      <p v-if="institution && entries.length === 0" class="muted">None yet.</p>
    </section>
  </ModalDialog>
</template>
