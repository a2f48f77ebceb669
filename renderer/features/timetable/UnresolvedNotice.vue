<script setup lang="ts">
import { ref } from 'vue';
import { canDismiss, type Unresolved, withoutUnresolved } from '../../../shared/timetable/unresolved';
import { AppButton, format, NoticeBox } from '../../ui';
import { useTimetable } from './store';
import { useView } from './view';

const SHOWN_AT_FIRST = 2;
const SHOWN_NEXT = 200;
defineProps<{ unresolved: Unresolved[] }>();
const current = useTimetable();
const view = useView();
const shown = ref(SHOWN_AT_FIRST);

function open({ student, exam }: Unresolved): void {
  if (student) view.showStudent(student);
  else view.panel = { exam };
}
</script>

<template>
  <NoticeBox tone="warning" :title="`${format.plural(unresolved.length, 'thing')} to look at`">
    <ul class="flags plain-list" tabindex="0" aria-label="Things to look at">
      <li v-for="(each, index) in unresolved.slice(0, shown)" :key="index">
        {{ each.sentence }}
        <button v-if="each.exam" type="button" class="link" @click="open(each)">
          Open {{ each.student ?? each.exam }}
        </button>
      </li>
      <li v-if="unresolved.length > shown">
        <button type="button" class="link" @click="shown += SHOWN_NEXT">
          Show more ({{ format.count(unresolved.length - shown) }} left)
        </button>
      </li>
    </ul>
    <template v-if="current.editable" #actions>
      <AppButton
        v-if="unresolved.some(({ kind }) => kind === 'outside-policy' || kind === 'sees-paper')"
        small
        @click="view.alternatives = {}"
        >Decide…</AppButton
      >
      <AppButton
        v-if="unresolved.some(canDismiss)"
        small
        title="Nobody’s time, room or seat changes"
        @click="current.edit('Note the changes', withoutUnresolved(current.timetable))"
        >Noted</AppButton
      >
    </template>
  </NoticeBox>
</template>

<style scoped>
.flags {
  max-height: 120px;
  overflow-y: auto;
}
</style>
