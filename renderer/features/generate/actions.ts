import { defineStore } from 'pinia';
import { computed, reactive, shallowRef } from 'vue';
import { AUTO, PRESETS } from '../../../shared/model/combination';
import type { TimetableSummary } from '../../../shared/model/library';
import { useDataset } from '../dataset/store';
import { useChoices } from '../solving/choices';
import { bestOf, resultOf } from '../solving/results';
import { useRun } from '../solving/run';

/** The runs that the Generate screen can start. */
export const useGenerate = defineStore('generate', () => {
  const store = useDataset();
  const choices = useChoices();
  const run = useRun();
  const lastCompared = shallowRef<number[]>([]);
  /** The timetables of the last comparison, while they exist in the open dataset. */
  const compared = computed(() => lastCompared.value.filter((id) => store.timetables.some((each) => each.id === id)));

  /** For each timetable that Continue made, the one that it went on from. */
  const sources = reactive(new Map<number, number>());

  function nextName(): string {
    const numbers = store.timetables.map(({ name }) => Number(/^Timetable (\d{1,6})\b/.exec(name)?.[1] ?? 0));
    return `Timetable ${Math.max(0, ...numbers) + 1}`;
  }

  async function generate(): Promise<void> {
    await run.start([{ name: nextName(), settings: choices.settings(), alternativeTimesFrom: store.timetableId }]);
  }

  async function improve({ id }: TimetableSummary): Promise<void> {
    const settings = { ...choices.settings(), constructOnly: false };
    const [made] = await run.start([{ name: nextName(), settings, start: { goal: 'improve', from: id } }]);
    if (made) sources.set(made.id, id);
  }

  // Improvement would hide the differences between combinations, so these two go without it.

  async function compareAll(): Promise<void> {
    const seconds = Math.max(1, choices.seconds / PRESETS.length);
    const common = { ...choices.settings(), constructOnly: true, seconds };
    lastCompared.value = [];
    const made = await run.start(
      PRESETS.map((combination) => ({ name: `${nextName()}, ${combination}`, settings: { ...common, combination } })),
    );
    lastCompared.value = made.map(({ id }) => id);
    if (!compared.value.includes(store.timetableId ?? 0)) return;
    store.timetableId = bestOf(await Promise.all(compared.value.map(resultOf)))!.stored.id;
  }

  async function findCombination(): Promise<void> {
    await run.start([
      { name: nextName(), settings: { ...choices.settings(), combination: AUTO, constructOnly: true } },
    ]);
  }

  return { compared, sources, generate, improve, compareAll, findCombination };
});
