<script setup lang="ts">
import { ref, watch } from 'vue';
import AppButton from './AppButton.vue';
import FormField from './FormField.vue';
import ModalDialog from './ModalDialog.vue';
import { question } from './questions';
import TextInput from './TextInput.vue';

const text = ref('');
watch(question, (asked) => (text.value = asked?.field?.value ?? ''));
</script>

<template>
  <ModalDialog
    v-if="question"
    open
    :size="question.lines ? undefined : 'small'"
    :title="question.title"
    :description="question.message"
    :submit-label="question.action"
    :danger="question.danger"
    :submit-disabled="question.field && !text.trim()"
    @update:open="question.answer(null)"
    @submit="question.answer(text.trim())"
  >
    <template v-if="question.field" #default>
      <FormField :label="question.field.label"><TextInput v-model="text" maxlength="200" /></FormField>
    </template>
    <template v-else-if="question.lines" #default>
      <p v-for="(line, index) in question.lines" :key="index">{{ line }}</p>
    </template>
    <template v-if="question.other" #footer>
      <AppButton @click="question.answer(question.other)">{{ question.other }}</AppButton>
      <span class="grow" />
    </template>
  </ModalDialog>
</template>
