import { computed, ref, watchSyncEffect } from 'vue';
import { type Formats, formatsFor } from '../../shared/format/formats';
import { writeDatesAs } from '../../shared/format/words';

/** The open institution's locale; the system's while none is open. */
export const locale = ref<string>();

watchSyncEffect(() => writeDatesAs(locale.value));

const formats = computed(() => formatsFor({ locale: locale.value }));

/** Follows `locale`, so that whatever has used it is drawn again when that changes. */
export const format = new Proxy({} as Formats, { get: (_, name: keyof Formats) => formats.value[name] });
