<script setup lang="ts">
import { ref } from 'vue';

const props = defineProps<{ text?: string; what: string }>();
const emit = defineEmits<{ refuse: [error: unknown] }>();
const copied = ref(false);

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(props.text ?? '');
    copied.value = true;
    setTimeout(() => (copied.value = false), 1500);
  } catch {
    emit('refuse', 'The browser did not allow copying. Select the text and copy it.');
  }
}
</script>

<template>
  <button type="button" :disabled="text === undefined" aria-live="polite" @click="copy">
    {{ copied ? 'Copied' : 'Copy' }}<span class="visually-hidden">&nbsp;{{ what }}</span>
  </button>
</template>
