<script setup lang="ts">
import { computed } from 'vue';
import { mostInRoom, needsHelper } from '../../../shared/model/arrangements';
import type { Arrangements } from '../../../shared/model/dataset';
import { CheckBox, FormField, NoticeBox, NumberInput, TextInput } from '../../ui';
import FoldedSection from '../dataset/FoldedSection.vue';
import { tagsIn } from '../dataset/names';
import NamesField from '../dataset/NamesField.vue';
import NoRoomNotice from '../dataset/NoRoomNotice.vue';
import { useDataset } from '../dataset/store';

// The same fields for a student's defaults, for one paper and for many students. A cleared number is reported as 0.
const {
  arrangements,
  campus,
  examNeeds = [],
  unfolded,
  blank = '',
} = defineProps<{
  arrangements: Arrangements;
  campus?: string;
  examNeeds?: readonly string[];
  unfolded?: boolean;
  /** What an empty number says, where it does not mean none. */
  blank?: string;
}>();
const emit = defineEmits<{ change: [changes: Arrangements, what: string] }>();
const store = useDataset();

const tags = computed(() => tagsIn(store.dataset));
const isInUse =
  tags.value.length > 0 ||
  store.dataset.students.some(
    (each) => each.restMinutesPerHour || each.note || each.comment || mostInRoom(each) < Infinity,
  );
const needsQuiet = computed(() => !!arrangements.separateRoom || mostInRoom(arrangements) < Infinity);
const lacksSeparateRoom = computed(
  () => store.data.rooms.length > 0 && !store.data.rooms.some((room) => room.separate),
);
</script>

<template>
  <div class="columns">
    <FormField label="Extra time (%)">
      <NumberInput
        min="0"
        max="200"
        step="any"
        :placeholder="blank || 'None'"
        :model-value="arrangements.extraTimePercent || undefined"
        @update:model-value="emit('change', { extraTimePercent: $event ?? 0 }, 'extra time')"
      />
    </FormField>
    <FormField label="Extra minutes a paper">
      <NumberInput
        min="0"
        max="600"
        :placeholder="blank || 'None'"
        :model-value="arrangements.extraMinutes || undefined"
        @update:model-value="emit('change', { extraMinutes: $event ?? 0 }, 'extra time')"
      />
    </FormField>
  </div>
  <CheckBox
    label="Needs a separate room"
    :model-value="arrangements.separateRoom"
    @update:model-value="emit('change', { separateRoom: $event }, 'room')"
  />
  <FoldedSection title="Rest breaks, kind of room and help" :in-use="unfolded || isInUse">
    <div class="columns">
      <FormField label="Rest (minutes an hour)">
        <NumberInput
          min="0"
          max="60"
          step="any"
          :placeholder="blank || 'None'"
          :model-value="arrangements.restMinutesPerHour || undefined"
          @update:model-value="emit('change', { restMinutesPerHour: $event ?? 0 }, 'rest breaks')"
        />
      </FormField>
      <FormField label="Most in their room" hint="1 is alone.">
        <NumberInput
          min="0"
          max="1000"
          :placeholder="blank || (needsHelper(arrangements) ? 'Alone' : 'Any')"
          :model-value="arrangements.roomAtMost || undefined"
          @update:model-value="emit('change', { roomAtMost: $event ?? 0 }, 'room')"
        />
      </FormField>
    </div>
    <div class="columns">
      <CheckBox
        label="Reader"
        :model-value="arrangements.reader"
        @update:model-value="emit('change', { reader: $event }, 'reader')"
      />
      <CheckBox
        label="Scribe"
        :model-value="arrangements.scribe"
        @update:model-value="emit('change', { scribe: $event }, 'scribe')"
      />
    </div>
    <NamesField
      label="Kind of room needed"
      placeholder="Add one, such as step-free"
      :suggestions="tags"
      :model-value="arrangements.needs"
      @update:model-value="emit('change', { needs: $event }, 'needs')"
    />
    <FormField label="Note for invigilators">
      <TextInput
        lazy
        dir="auto"
        :model-value="arrangements.note"
        @update:model-value="emit('change', { note: $event }, 'note')"
      />
    </FormField>
    <FormField v-if="arrangements.comment" label="Imported comment" hint="It stays in the office.">
      <TextInput
        lazy
        dir="auto"
        :model-value="arrangements.comment"
        @update:model-value="emit('change', { comment: $event }, 'comment')"
      />
    </FormField>
  </FoldedSection>
  <NoticeBox v-if="needsQuiet && lacksSeparateRoom" tone="warning">
    No room is kept for this yet. Mark one as separate in
    <RouterLink :to="store.pathTo('rooms')">Rooms</RouterLink>.
  </NoticeBox>
  <NoRoomNotice :needs="[...examNeeds, ...(arrangements.needs ?? [])]" :campus :separate="needsQuiet" />
</template>
