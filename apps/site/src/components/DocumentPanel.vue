<script setup lang="ts">
import type { EditorView } from '@codemirror/view';
import { onMounted, onUnmounted, useTemplateRef, watch } from 'vue';
import { goTo, markFault, setText } from '../editor/base';
import { documentEditor } from '../editor/document-editor';
import { markMatches, revealMatch } from '../editor/match-marks';
import { asEdited, asSaved } from '../files/line-ends';
import type { Report } from '../playground/engine';
import type { Matches } from '../playground/matches';

const FORMS = {
  JSONC: 'Read as JSON with comments or trailing commas.',
  NDJSON: 'Read as NDJSON: an array with one element for each line.',
  JavaScript: 'Read as a JavaScript literal, without running it.',
  YAML: 'Read as YAML.',
  Markdown: 'Read from the Markdown code block.',
};

const json = defineModel<string>({ required: true });
const props = defineProps<{ fileName: string; report?: Report; matches?: Matches }>();
const emit = defineEmits<{
  open: [file: File];
  /** The user has replaced the whole text, so it is not the file's. */
  replace: [text: string];
  format: [];
  pick: [offset: number];
  refuse: [error: unknown];
}>();
const host = useTemplateRef('host');
const chooser = useTemplateRef('chooser');
let view: EditorView;

function chosen(): void {
  const input = chooser.value as HTMLInputElement;
  if (input.files?.[0]) emit('open', input.files[0]);
  // Otherwise the same file could not be chosen twice.
  input.value = '';
}

function edited(text: string, isNew: boolean): void {
  if (text === asEdited(json.value)) return;
  if (isNew) emit('replace', text);
  else json.value = asSaved(text, json.value);
}

onMounted(() => {
  view = documentEditor(host.value as Element, asEdited(json.value), {
    edited,
    picked: (offset) => emit('pick', offset),
    refused: (error) => emit('refuse', error),
  });
});
onUnmounted(() => view.destroy());

watch(
  () => asEdited(json.value),
  (text) => text === view.state.doc.toString() || setText(view, text),
);
watch(
  () => [props.report, props.matches],
  () => {
    view.dispatch({
      effects: [markMatches.of(props.matches), markFault.of(props.report?.fault?.offset)],
    });
    if (props.matches) revealMatch(view, props.matches);
  },
);
</script>

<template>
  <section class="panel document" aria-labelledby="document-title">
    <header>
      <h2 id="document-title">Document</h2>
      <span class="aside" :class="{ hint: !fileName }">{{ fileName || 'Click a value for its path' }}</span>
      <button type="button" :disabled="report?.form !== 'JSON'" @click="emit('format')">Format</button>
      <button type="button" @click="chooser?.click()">Open file</button>
      <input ref="chooser" type="file" hidden @change="chosen" />
    </header>
    <div ref="host" class="editor"></div>
    <div class="findings" role="status">
      <template v-if="report?.fault">
        <p v-if="report.fault.offset === undefined">{{ report.fault.message }}</p>
        <button v-else type="button" class="failed" @click="goTo(view, report.fault.offset)">
          {{ report.fault.message }}
        </button>
      </template>
      <template v-else-if="report">
        <p v-if="report.form && report.form !== 'JSON'" class="form">{{ FORMS[report.form] }}</p>
        <button
          v-for="{ message, offset } in report.losses"
          :key="message"
          type="button"
          class="warning"
          @click="goTo(view, offset)"
        >
          {{ message }}
        </button>
        <p v-if="report.lossCount > report.losses.length" class="warning">
          And {{ (report.lossCount - report.losses.length).toLocaleString('en') }} more like these.
        </p>
      </template>
    </div>
  </section>
</template>
