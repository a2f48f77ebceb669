<script setup lang="ts">
import { computed } from 'vue';
import { examList } from '../../../../shared/format/words';
import { format, SidePanel, StatusBadge } from '../../../ui';
import PanelSection from '../../dataset/PanelSection.vue';
import { useHand } from '../hand';
import { useWorkbench } from '../store';
import { linesOf, verdictOf } from '../words';
import EffectLines from './EffectLines.vue';

const bench = useWorkbench();
const hand = useHand();
const exam = computed(() => hand.exams[0]);
const effect = computed(() => hand.previews[hand.cursor] ?? hand.effects[hand.cursor]);
const verdict = computed(() => verdictOf(bench.desk, effect.value, hand.placed));
const rooms = computed(() => hand.previews[hand.cursor]?.revision.placements.get(exam.value)?.rooms ?? []);
const here = computed(() => hand.cursor === hand.home);
</script>

<template>
  <SidePanel
    :title="`Moving ${exam.code}`"
    :subtitle="[exam.title, format.plural(exam.students.length, 'student')].filter(Boolean).join(' · ')"
    @close="hand.putBack()"
  >
    <p v-if="hand.exams.length > 1">
      {{ examList(hand.exams.slice(1)) }} must sit in the same period, and will move with it.
    </p>
    <div class="stack" aria-live="polite">
      <div class="row">
        <h3 class="grow figure">{{ format.period(bench.data.periods[hand.cursor]) }}</h3>
        <StatusBadge :tone="here ? 'neutral' : verdict.tone">{{ here ? 'Here now' : verdict.text }}</StatusBadge>
      </div>
      <p v-if="here && effect.objections.length === 0" class="muted">
        Point at another period to see all that would change.
      </p>
      <EffectLines v-else :lines="linesOf(bench.desk, effect, hand.placed)" />
    </div>
    <PanelSection v-if="rooms.length > 0" :title="here ? 'Its rooms' : 'It would sit in'">
      <p v-for="{ room, seats } in rooms" :key="room" class="row">
        <bdi class="grow truncate">{{ room }}</bdi><span class="muted figure">{{
          format.plural(seats.length, 'seat')
        }}</span>
      </p>
    </PanelSection>
  </SidePanel>
</template>
