<script setup lang="ts">
import { computed, ref } from 'vue';
import { capitalised } from '../../../shared/format/words';
import { AppButton, format, NoticeBox } from '../../ui';
import { useDataset } from '../dataset/store';
import { allowAlternativeTimes } from './alternative-policy';
import { useObstacles } from './obstacles';

const SHOWN_AT_FIRST = 3;
const SHOWN_NEXT = 25;

const store = useDataset();
const { obstacles } = useObstacles();
const leavesOut = computed(() => obstacles.value.some(({ explains }) => explains !== 0));
const shown = ref(SHOWN_AT_FIRST);
</script>

<template>
  <NoticeBox
    v-if="obstacles.length"
    tone="warning"
    :title="`Proved impossible: not every ${leavesOut ? 'exam can be placed' : 'student can be seated'}`"
  >
    <ul>
      <li v-for="({ cause, remedy, step, avoidable }, index) in obstacles.slice(0, shown)" :key="index">
        {{ cause }} <strong>{{ remedy }}{{ avoidable ? ' Or allow alternative times.' : '' }}</strong
        >{{ ' ' }}
        <RouterLink v-if="$route.path !== store.pathTo(step)" :to="store.pathTo(step)"
          >Go to {{ capitalised(step) }}</RouterLink
        >
      </li>
    </ul>
    <p>
      <button v-if="obstacles.length > shown" type="button" class="link" @click="shown += SHOWN_NEXT">
        Show more ({{ format.count(obstacles.length - shown) }} left)
      </button>
      You can still generate:
      {{ leavesOut ? 'the other exams are placed' : 'the exams are placed, and those students are flagged' }}.
    </p>
    <template v-if="obstacles.some(({ avoidable }) => avoidable)" #actions>
      <AppButton
        title="As few students as possible then sit an exam at another time"
        @click="allowAlternativeTimes(true)"
        >Allow alternative times</AppButton
      >
    </template>
  </NoticeBox>
</template>

<style scoped>
ul {
  margin: var(--space-1) 0;
  padding-left: var(--space-4);
}
li + li {
  margin-top: var(--space-1);
}
li strong {
  font-weight: 550;
}
</style>
