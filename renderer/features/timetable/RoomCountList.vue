<script setup lang="ts">
import { countsToShow, ROOM_COUNTS, type RoomCounts } from '../../../shared/rules/room-counts';
import { format } from '../../ui';

defineProps<{ counts: RoomCounts; before?: RoomCounts | null }>();
</script>

<template>
  <dl class="counts">
    <div v-for="name in countsToShow(counts, before)" :key="name" class="count row">
      <dt class="grow">{{ ROOM_COUNTS[name] }}</dt>
      <dd class="figure">
        <span v-if="before && before[name] !== counts[name]" class="was muted small"
          >was {{ format.count(before[name]) }}</span
        >
        <strong>{{ format.count(counts[name]) }}</strong>
      </dd>
    </div>
  </dl>
</template>

<style scoped>
.counts {
  columns: 2 320px;
  column-gap: 32px;
}
.count {
  padding: 3px 0;
  border-bottom: 1px solid var(--border);
  break-inside: avoid;
}
.was {
  margin-right: var(--space-2);
}
</style>
