<script setup lang="ts">
import { ref, watch } from 'vue';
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
    size="small"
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
  </ModalDialog>
</template>
