<script setup lang="ts">
import { computed } from 'vue';
import { MINUTES_PER_DAY } from '../../../shared/model/clock';
import type { Room } from '../../../shared/model/dataset';
import { CheckBox, FormField, NoticeBox, NumberInput, SuggestInput } from '../../ui';
import FoldedSection from '../dataset/FoldedSection.vue';
import { campusesIn, tagsIn } from '../dataset/names';
import NamesField from '../dataset/NamesField.vue';
import { useDataset } from '../dataset/store';

defineProps<{ room: Room }>();
const emit = defineEmits<{ change: [what: string, changes: Partial<Room>] }>();
const store = useDataset();
const tags = computed(() => tagsIn(store.dataset));
const campuses = computed(() => campusesIn(store.dataset));
const inUse =
  [...tags.value, ...campuses.value].length > 0 || store.data.rooms.some((each) => each.reserved || each.turnaround);
</script>

<template>
  <FoldedSection title="Kind, campus and turnaround" :in-use>
    <NamesField
      label="Kind of room"
      placeholder="Add one, such as computers"
      :suggestions="tags"
      :model-value="room.tags"
      @update:model-value="emit('change', 'kind', { tags: $event })"
    />
    <CheckBox
      label="Reserved"
      hint="Only for exams and students that need this kind of room."
      :model-value="room.reserved"
      @update:model-value="emit('change', 'use', { reserved: $event })"
    />
    <NoticeBox v-if="room.reserved && !room.tags?.length && !room.separate" tone="warning">
      Nobody can sit here until the room has a kind.
    </NoticeBox>
    <FormField label="Campus">
      <SuggestInput
        lazy
        :suggestions="campuses"
        :model-value="room.campus"
        @update:model-value="emit('change', 'campus', { campus: $event })"
      />
    </FormField>
    <FormField label="Turnaround (minutes)" hint="How long it stays empty between two sittings.">
      <NumberInput
        min="0"
        :max="MINUTES_PER_DAY"
        placeholder="None"
        :model-value="room.turnaround"
        @update:model-value="emit('change', 'turnaround', { turnaround: $event || undefined })"
      />
    </FormField>
  </FoldedSection>
</template>
