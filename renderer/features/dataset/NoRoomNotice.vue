<script setup lang="ts">
import { computed, useTemplateRef, watch } from 'vue';
import { listed } from '../../../shared/format/words';
import { type RoomNeed, unsuitability } from '../../../shared/model/room-needs';
import { nameKey } from '../../../shared/model/text-keys';
import { NoticeBox } from '../../ui';
import { useDataset } from './store';

// Says at once that no room offers what an exam or a student asks for.
const { needs = [], campus = '', separate } = defineProps<{ needs?: string[]; campus?: string; separate?: boolean }>();
const store = useDataset();

const lack = computed((): string | undefined => {
  const { rooms } = store.data;
  if (rooms.length === 0 || (needs.length === 0 && !campus)) return undefined;
  const offered = new Set(rooms.flatMap(({ tags = [] }) => tags.map(nameKey)));
  const missing = needs.filter((tag) => !offered.has(nameKey(tag))).map((tag) => `“${tag}”`);
  if (missing.length > 0) return `No room has ${listed(missing, 'or')}.`;
  if (campus && !rooms.some((room) => nameKey(room.campus ?? '') === nameKey(campus)))
    return `No room is on the campus “${campus}”.`;
  const need: RoomNeed = {
    tags: needs,
    campus: nameKey(campus) || null,
    separate,
    atMost: Infinity,
    gathered: false,
    helper: false,
    alternative: false,
    ordinary: false,
  };
  return rooms.some((room) => !unsuitability(room, need)) ? undefined : 'No one room offers all of this.';
});

// It may appear below the fold of a panel.
const notice = useTemplateRef('notice');
watch(lack, () => notice.value?.$el.scrollIntoView({ block: 'nearest' }), { flush: 'post' });
</script>

<template>
  <NoticeBox v-if="lack" ref="notice" tone="warning">
    {{ lack }} Change it here or in <RouterLink :to="store.pathTo('rooms')">Rooms</RouterLink>.
  </NoticeBox>
</template>
