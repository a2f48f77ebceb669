<script setup lang="ts">
import { computed, ref, watch } from 'vue';
import AppButton from './AppButton.vue';
import FormField from './FormField.vue';
import ModalDialog from './ModalDialog.vue';
import { question } from './questions';
import TextInput from './TextInput.vue';

const text = ref('');
const again = ref('');
watch(question, (asked) => ([text.value, again.value] = [asked?.field?.value ?? '', '']));

const shortest = computed(() => question.value?.field?.shortest);
const isFilled = computed(
  () => text.value.trim().length >= (shortest.value ?? 1) && (!shortest.value || again.value === text.value),
);
</script>

<template>
  <ModalDialog
    v-if="question"
    open
    :size="question.lines ? undefined : 'small'"
    :title="question.title"
    :description="question.message"
    :submit-label="question.isNotice ? undefined : question.action"
    :danger="question.danger"
    :submit-disabled="question.field && !isFilled"
    @update:open="question.answer(null)"
    @submit="question.answer(text.trim())"
  >
    <template v-if="question.field" #default>
      <FormField
        :label="question.field.label"
        :error="question.field.error"
        :hint="shortest ? `At least ${shortest} characters.` : undefined"
      >
        <TextInput v-model="text" :type="question.field.isPassword ? 'password' : undefined" maxlength="200" />
      </FormField>
      <FormField v-if="shortest" label="The same again" :error="text.startsWith(again) ? undefined : 'The two differ.'">
        <TextInput v-model="again" type="password" maxlength="200" />
      </FormField>
    </template>
    <template v-else-if="question.lines" #default>
      <p v-for="(line, index) in question.lines" :key="index">{{ line }}</p>
    </template>
    <template v-if="question.isNotice" #footer>
      <AppButton type="submit" variant="primary">{{ question.action }}</AppButton>
    </template>
    <template v-else-if="question.other" #footer>
      <AppButton @click="question.answer(question.other)">{{ question.other }}</AppButton>
      <span class="grow" />
    </template>
  </ModalDialog>
</template>
