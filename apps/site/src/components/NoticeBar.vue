<script setup lang="ts">
import { ref, watch } from 'vue';
import { ENCODINGS } from '../files/encodings';

export interface Notice {
  readonly text: string;
  readonly failed?: boolean;
  /** A file that may open in another encoding. */
  readonly file?: File;
}

const notice = defineModel<Notice>();
const emit = defineEmits<{ reopen: [file: File, encoding: string] }>();

const encoding = ref('');
// Picking the encoding that is shown already would do nothing, so each file starts with none.
watch(
  () => notice.value?.file,
  () => (encoding.value = ''),
);

function reopen(): void {
  const file = notice.value?.file;
  if (file) emit('reopen', file, encoding.value);
}
</script>

<template>
  <div class="notice" :class="{ shown: notice, failed: notice?.failed }">
    <p :role="notice?.failed ? 'alert' : 'status'">{{ notice?.text }}</p>
    <select v-if="notice?.file" v-model="encoding" aria-label="Encoding" @change="reopen">
      <option value="" disabled>Pick its encoding</option>
      <option v-for="(use, name) in ENCODINGS" :key="name" :value="name">
        {{ use }} ({{ name }})
      </option>
    </select>
    <button v-if="notice" type="button" @click="notice = undefined">Close</button>
  </div>
</template>

<style scoped>
/* Fixed to the window, since what it answers may be far down a phone's page. */
.notice.shown {
  position: fixed;
  z-index: 40;
  inset: auto 16px 16px;
  display: flex;
  flex-wrap: wrap;
  gap: 8px 16px;
  align-items: center;
  width: fit-content;
  max-width: min(720px, 100vw - 32px);
  margin-inline: auto;
  padding: 10px 16px;
  border: 1px solid var(--vp-c-border);
  border-radius: 10px;
  background: var(--vp-c-bg-elv);
  box-shadow: var(--vp-shadow-4);
}

.notice.failed {
  border-color: var(--vp-c-danger-1);
  border-left-width: 6px;
}

p {
  flex: 1 1 auto;
  line-height: 20px;
  overflow-wrap: anywhere;
}

select {
  max-width: 100%;
  color: var(--vp-c-text-1);
}

button {
  min-height: 32px;
  color: var(--vp-c-brand-1);
  font: inherit;
  font-weight: 500;
}
</style>
