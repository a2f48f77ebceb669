<script setup lang="ts">
import { computed, ref } from 'vue';
import type { OpenQuestion } from '../../../shared/model/open-question';
import { AppButton, format } from '../../ui';
import { choicesFor, give } from './answers';
import QuestionRow from './QuestionRow.vue';

const [SHOWN_AT_FIRST, SHOWN_NEXT] = [10, 100];
const MOST_ANSWERS = 3;

const props = defineProps<{ topic: string; questions: OpenQuestion[] }>();
const shown = ref(SHOWN_AT_FIRST);
const together = computed(() =>
  choicesFor(props.questions).filter(
    ({ label, questions }, index) => questions.length > 1 && (!label || index < MOST_ANSWERS),
  ),
);
</script>

<template>
  <section class="card stack tight" :aria-label="topic">
    <div class="row wrap">
      <h2>
        {{ topic }} <span v-if="questions.length > 1" class="muted">{{ format.count(questions.length) }}</span>
      </h2>
      <AppButton v-for="choice in together" :key="choice.label" small @click="give(choice)"
        >{{ choice.label ?? 'Settled' }}, for {{ choice.questions.length === questions.length ? 'all' : '' }}
        {{ format.count(choice.questions.length) }}</AppButton
      >
    </div>
    <ul class="plain-list">
      <QuestionRow v-for="(question, index) in questions.slice(0, shown)" :key="index" :question />
    </ul>
    <p v-if="questions.length > shown">
      <button type="button" class="link" @click="shown += SHOWN_NEXT">
        Show more ({{ format.count(questions.length - shown) }} left)
      </button>
    </p>
  </section>
</template>

<style scoped>
h2 {
  margin-right: auto;
}
</style>
