import { nextTick, type Ref, ref, watch } from 'vue';

/** What is typed in a field that reports only on `commit`. If the owner refuses the value, the old one shows again. */
export function useDraft<Value extends string | number>(
  model: Ref<Value | undefined>,
): { text: Ref<string | number>; commit(value: Value | undefined): Promise<void> } {
  const text = ref<string | number>('');
  const reset = (): void => void (text.value = model.value ?? '');
  watch(model, reset, { immediate: true });

  async function commit(value: Value | undefined): Promise<void> {
    if (value !== model.value) model.value = value;
    await nextTick();
    reset();
  }

  return { text, commit };
}
