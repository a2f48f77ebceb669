import { computed, ref } from 'vue';
import { type Formats, formatsFor } from '../../shared/format/formats';

/** The open institution's locale; the system's while none is open. */
export const locale = ref<string>();

const formats = computed(() => formatsFor({ locale: locale.value }));

/** Follows `locale`, so that whatever has used it is drawn again when that changes. */
export const format = new Proxy({} as Formats, { get: (_, name: keyof Formats) => formats.value[name] });
