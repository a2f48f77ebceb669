<script setup lang="ts">
import { DoorOpen, Plus, RotateCcw, Sigma } from '@lucide/vue';
import { computed, ref, shallowRef } from 'vue';
import { namedStudentsOf } from '../../../shared/model/named-students';
import type { Rule } from '../../../shared/model/rule';
import { DEFAULT_RULES, PAPER_RULES } from '../../../shared/model/default-rules';
import { isRunningCost, missingRunningCosts } from '../../../shared/model/running-costs';
import { restsOn } from '../../../shared/rules/proofs/obstacle';
import { openQuestionsOf } from '../../../shared/rules/questions/open-questions';
import { formOf, RULE_FORMS, sentenceOf } from '../../../shared/rules/sentences';
import { ActionMenu, AppButton, format, matching, type MenuItem, NoticeBox, PageView, SearchBox } from '../../ui';
import { updateAndOfferUndo } from '../dataset/announce';
import { useSelection } from '../dataset/selection';
import { useDataset } from '../dataset/store';
import QuestionsButton from '../questions/QuestionsButton.vue';
import AlternativePolicy from './AlternativePolicy.vue';
import BuiltInMusts from './BuiltInMusts.vue';
import { saysTheSame } from './edits';
import ObstacleNotice from './ObstacleNotice.vue';
import { useObstacles } from './obstacles';
import PolicyList from './PolicyList.vue';
import RuleChooser from './RuleChooser.vue';
import RuleDialog from './RuleDialog.vue';
import RuleRow from './RuleRow.vue';
import { addRunningCosts } from './running-costs';
import RunningCostsOffer from './RunningCostsOffer.vue';
import { SEARCH_WORDS } from './search-words';

const COSTS = 'Running costs';
/** What an officer might type to find the policy for alternative times. */
const ALTERNATIVE_WORDS = 'allow alternative times policy clash conflict special sittings JCQ break supervision';
const GROUPS = [...new Set(RULE_FORMS.map(({ group }) => group)), COSTS];

const store = useDataset();
const { obstacles } = useObstacles();
const query = ref('');
const choosing = ref(false);
const showsCosts = ref(false);
/** A new rule has no index yet. */
const editing = shallowRef<{ rule: Rule; index?: number }>();

const rules = computed(() => store.dataset.rules);
const idle = computed(() => openQuestionsOf(store.data).filter(({ of }) => of === 'rules').length);
const groups = computed(() => {
  const entries = rules.value.map((rule, index) => ({ rule, index }));
  const found = matching(
    entries,
    query.value,
    ({ rule }) =>
      `${sentenceOf(rule, store.data)} ${SEARCH_WORDS[rule.kind]} ${'exams' in rule ? rule.exams?.join(' ') : ''} ${[...(namedStudentsOf(rule) ?? [])].join(' ')}`,
  );
  return GROUPS.map((name) => ({
    name,
    members: found.filter(({ rule }) => (isRunningCost(rule) ? COSTS : formOf(rule.kind).group) === name),
    isFolded: name === COSTS && store.data.rooms.length === 0 && !query.value && !showsCosts.value,
  })).filter(({ members }) => members.length > 0);
});
const isPolicyFound = computed(() => matching([ALTERNATIVE_WORDS], query.value, String).length > 0);
const menu = computed((): MenuItem[] => [
  {
    label: 'Add the running costs',
    icon: DoorOpen,
    disabled: missingRunningCosts(rules.value).length === 0,
    run: addRunningCosts,
  },
  {
    label: 'Use the default rules only',
    icon: RotateCcw,
    run: () => replace('Use the default rules', 'Only the default rules are left.', DEFAULT_RULES),
  },
  {
    label: 'Use the researchers’ proximity cost only',
    icon: Sigma,
    run: () => replace('Use the proximity cost', 'Only the proximity cost is left.', PAPER_RULES),
  },
]);

// A question links here with the position of its rule.
const linked = useSelection('rule');
if (linked.value !== null) {
  const index = Number(linked.value);
  if (rules.value[index]) editing.value = { rule: rules.value[index], index };
  linked.value = null;
}

function replace(label: string, done: string, left: readonly Rule[]): unknown {
  return updateAndOfferUndo(label, done, { rules: [...left] });
}

function isImpossible(rule: Rule): boolean {
  return obstacles.value.some((each) => restsOn(each, { must: rule.must, title: sentenceOf(rule, store.data) }));
}

function choose(rule: Rule): void {
  choosing.value = false;
  editing.value = { rule };
}

function save(rule: Rule, index?: number): unknown {
  editing.value = undefined;
  const all = index === undefined ? [...rules.value, rule] : rules.value.with(index, rule);
  const distinct = all.filter((each) => each === rule || !saysTheSame(each, rule));
  if (distinct.length < all.length)
    return updateAndOfferUndo('Change a rule', 'It has taken the place of a rule that said the same.', {
      rules: distinct,
    });
  if (index !== undefined) return store.update('Change a rule', { rules: all });
  query.value = '';
  showsCosts.value ||= isRunningCost(rule);
  return updateAndOfferUndo('Add a rule', 'Rule added.', { rules: all });
}
</script>

<template>
  <PageView title="Rules" description="A must is never broken. A preference is kept where possible.">
    <template #actions>
      <SearchBox v-model="query" label="Search rules" />
      <ActionMenu label="More actions" :items="menu" />
      <AppButton variant="primary" :icon="Plus" @click="choosing = true">Add rule</AppButton>
    </template>
    <ObstacleNotice />
    <NoticeBox v-if="idle" tone="warning" :title="`${format.plural(idle, 'must')} cannot apply`">
      No timetable is complete until each is corrected or deleted.
      <template #actions><QuestionsButton /></template>
    </NoticeBox>
    <RunningCostsOffer />
    <PolicyList v-if="!query && store.dataset.calendar.kind === 'dated'" />
    <BuiltInMusts :query :obstacles />
    <AlternativePolicy v-if="isPolicyFound" />
    <section v-for="{ name, members, isFolded } in groups" :key="name" class="stack tight">
      <h2 class="muted small">{{ name }}</h2>
      <p v-if="name === COSTS" class="muted small">
        What a timetable asks of your rooms and staff.
        <template v-if="store.data.rooms.length === 0"
          ><strong>These have no effect while there are no rooms.</strong></template
        >
        <template v-else>Generate has one choice that weighs them all against students’ gaps.</template>
      </p>
      <p v-if="isFolded"><AppButton small @click="showsCosts = true">Show the running costs</AppButton></p>
      <ul v-else class="rules card plain-list">
        <RuleRow
          v-for="{ rule, index } in members"
          :key="index"
          :model-value="rule"
          :impossible="isImpossible(rule)"
          @update:model-value="save($event, index)"
          @open="editing = { rule, index }"
          @remove="replace('Remove a rule', 'Rule removed from this dataset.', rules.toSpliced(index, 1))"
        />
      </ul>
    </section>
    <p v-if="groups.length === 0 && query" class="muted">None of your own rules matches. Add rule offers others.</p>
    <RuleChooser v-if="choosing" @choose="choose" @close="choosing = false" />
    <RuleDialog
      v-if="editing"
      :rule="editing.rule"
      :is-new="editing.index === undefined"
      @save="save($event, editing.index)"
      @close="editing = undefined"
    />
  </PageView>
</template>

<style scoped>
.rules {
  padding: 0;
}
.rules > li {
  min-height: 43px;
  padding: 6px var(--space-2) 6px var(--space-4);
}
.rules > li + li {
  border-top: 1px solid var(--border);
}
.rules :deep(select) {
  flex: none;
  width: 210px;
}
</style>
