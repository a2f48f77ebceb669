import { computed, type WritableComputedRef } from 'vue';
import { useRoute, useRouter } from 'vue-router';

/** The row whose panel is open. It is kept in the address, so that other screens can link to it. */
export function useSelection(name: string): WritableComputedRef<string | null> {
  const route = useRoute();
  const router = useRouter();
  return computed({
    get: () => [route.query[name]].flat()[0] ?? null,
    set: (key) => void router.replace({ query: key === null ? {} : { [name]: key } }),
  });
}
