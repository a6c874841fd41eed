<script setup lang="ts">
import type { EditorView } from '@codemirror/view';
import { onMounted, onUnmounted, useTemplateRef, watch } from 'vue';
import { resultViewer } from '../editor/document-editor';
import { markMatches, revealMatch } from '../editor/match-marks';
import type { Difference } from '../playground/difference';
import type { Outcome } from '../playground/evaluate';
import { describeCount } from '../playground/matches';
import { isWrite, type Operation } from '../playground/scene';
import CopyButton from './CopyButton.vue';

const props = defineProps<{
  outcome: Outcome;
  operation: Operation;
  /** The outcome is still that of an earlier query, so none of it may be copied or saved. */
  busy: boolean;
}>();
const emit = defineEmits<{ download: [part: 'result' | 'patch']; refuse: [error: unknown] }>();
const host = useTemplateRef('host');
let view: EditorView;

function summarise({ count, rows }: Difference): string {
  const changes = describeCount(count, 'change', 'changes');
  return count > rows.length ? `${rows.length} of ${changes}` : changes;
}

onMounted(() => (view = resultViewer(host.value as Element)));
onUnmounted(() => view.destroy());
watch(
  () => props.outcome.result,
  (result) => {
    const changed = { marks: result?.marks ?? new Uint32Array(), areas: new Uint32Array() };
    view.dispatch({
      changes: { from: 0, to: view.state.doc.length, insert: result?.text ?? '' },
      effects: markMatches.of(changed),
    });
    revealMatch(view, changed);
  },
);
</script>

<template>
  <div class="outcome">
    <section class="panel result" aria-labelledby="result-title">
      <header>
        <h2 id="result-title">Result</h2>
        <span class="aside">{{ outcome.result?.cut ? 'Only a part is shown' : '' }}</span>
        <CopyButton
          :text="busy || outcome.result?.cut ? undefined : outcome.result?.text"
          what="result"
          @refuse="emit('refuse', $event)"
        />
        <button
          type="button"
          :disabled="busy || !outcome.result || !!outcome.unsaved"
          @click="emit('download', 'result')"
        >
          Download<span class="visually-hidden">&nbsp;result</span>
        </button>
      </header>
      <div ref="host" class="editor"></div>
      <div class="findings" role="status">
        <p v-if="outcome.unsaved" class="failed">
          This result cannot be saved in your file, so it is shown as JSON. {{ outcome.unsaved }}
        </p>
      </div>
    </section>
    <section v-if="isWrite(operation)" class="panel diff" aria-labelledby="diff-title">
      <header>
        <h2 id="diff-title">Diff</h2>
        <span class="aside">{{ outcome.difference && summarise(outcome.difference) }}</span>
        <button type="button" :disabled="busy || !outcome.difference" @click="emit('download', 'patch')">
          Download patch
        </button>
      </header>
      <div class="rows" tabindex="0" role="group" aria-label="Changes">
        <p v-for="(row, index) in outcome.difference?.rows" :key="index">
          <span>{{ row.path || '(root)' }}</span>
          <del v-if="row.before !== undefined">{{ row.before }}</del>
          <ins v-if="row.after !== undefined">{{ row.after }}</ins>
        </p>
        <p v-if="outcome.difference?.count === 0" class="same">The result is the same as the input.</p>
      </div>
    </section>
    <section class="panel code" aria-labelledby="code-title">
      <header>
        <h2 id="code-title">Code</h2>
        <span class="aside"></span>
        <CopyButton :text="busy ? undefined : outcome.code" what="code" @refuse="emit('refuse', $event)" />
      </header>
      <pre tabindex="0">{{ outcome.code }}</pre>
    </section>
  </div>
</template>
