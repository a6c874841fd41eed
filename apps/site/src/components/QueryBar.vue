<script setup lang="ts">
import type { EditorView } from '@codemirror/view';
import { withBase } from 'vitepress';
import { computed, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import { compilerIsReady } from '../compiler/client';
import { usePathCheck } from '../compiler/use-path-check';
import { markFault, setText } from '../editor/base';
import { markCallError, pathEditor } from '../editor/path-editor';
import { excerpt } from '../json/refusal';
import { CHANGE_LABELS, takesAmount } from '../playground/changes';
import { describeCount } from '../playground/matches';
import { CHANGES, READS, WRITES } from '../playground/scene';
import type { Session } from '../playground/session';
import { syntaxAfterEdit } from '../playground/syntax';

const props = defineProps<{ session: Session }>();
const { scene, report, outcome, busy } = props.session;
const host = useTemplateRef('host');
const problem = computed(() => outcome.value.problem);
let view: EditorView;

const dataType = computed(() => (scene.syntax === 'native' ? report.value?.dataType : undefined));
const { verdict, checking, start } = usePathCheck(() => {
  const { code } = outcome.value;
  if (busy.value || !code || !dataType.value) return undefined;
  return { dataType: dataType.value, path: scene.path, code };
});
const next = computed(() => verdict.value?.next?.slice(0, 6) ?? []);
// The compiler is loaded when the visitor turns to the path or changes anything, and not before.
watch(scene, start, { once: true });
watch(verdict, () => markCallError(view, verdict.value?.error));

/** A click in the document may be meant as an edit, so the path that it replaced stays in reach. */
const replaced = ref<{ path: string; by: string }>();

function offer(path: string): void {
  const before = replaced.value?.path ?? scene.path;
  replaced.value = before && before !== path ? { path: before, by: path } : undefined;
  scene.path = path;
}
defineExpose({ offer });

function edited(text: string): void {
  scene.syntax = syntaxAfterEdit(scene.syntax, scene.path, text);
  scene.path = text;
}

function write(path: string): void {
  // Set first, so that it does not count as typing and change the syntax.
  scene.path = path;
  setText(view, path, path.length);
  view.focus();
}

onMounted(() => {
  view = pathEditor(host.value as Element, scene.path, {
    edited,
    dataType: () => dataType.value,
  });
});
onUnmounted(() => view.destroy());

watch(
  () => scene.path,
  (path) => {
    if (path !== replaced.value?.by) replaced.value = undefined;
    if (path !== view.state.doc.toString()) setText(view, path, path.length);
  },
);
watch(outcome, () => view.dispatch({ effects: markFault.of(problem.value?.position) }));
</script>

<template>
  <div class="query">
    <select v-model="scene.operation" class="operation" aria-label="Operation">
      <optgroup label="Read">
        <option v-for="name in READS" :key="name">{{ name }}</option>
      </optgroup>
      <optgroup label="Write">
        <option v-for="name in WRITES" :key="name">{{ name }}</option>
      </optgroup>
    </select>
    <div ref="host" class="path" :class="{ invalid: problem?.code === 'syntax' }" @focusin="start"></div>
    <div v-if="scene.operation === 'set' || scene.operation === 'insert'" class="argument">
      <input
        v-model="scene.value"
        :aria-label="`Value to ${scene.operation}, as JSON`"
        placeholder="A JSON value"
        spellcheck="false"
        autocapitalize="off"
      />
    </div>
    <div v-else-if="scene.operation === 'move'" class="argument">
      <input
        v-model="scene.to"
        aria-label="Path to move to"
        placeholder="To where, as a path"
        spellcheck="false"
        autocapitalize="off"
      />
    </div>
    <div v-else-if="scene.operation === 'modify'" class="argument">
      <select v-model="scene.change" aria-label="Function">
        <option v-for="name in CHANGES" :key="name" :value="name">{{ CHANGE_LABELS[name] }}</option>
      </select>
      <input v-if="takesAmount(scene.change)" v-model="scene.amount" aria-label="Amount" />
    </div>
    <label class="syntax">
      <input
        v-model="scene.syntax"
        type="checkbox"
        role="switch"
        :aria-checked="scene.syntax === 'jsonpath'"
        true-value="jsonpath"
        false-value="native"
      />
      JSONPath
    </label>
  </div>
  <div class="status">
    <p id="path-status" role="status" :class="{ failed: problem }">
      <template v-if="problem">
        <a v-if="problem.code" :href="withBase(`/errors.html#${problem.code}`)">{{ problem.code }}</a>
        {{ problem.message }}
      </template>
      <span v-else-if="outcome.miss">No matches. {{ outcome.miss }}</span>
      <span v-else-if="outcome.matches?.count === 0 && outcome.difference" class="count match">
        {{ describeCount(outcome.difference.count, 'value added', 'values added') }}
      </span>
      <span v-else-if="outcome.matches" :class="{ match: outcome.matches.count }" class="count">
        {{ describeCount(outcome.matches.count, 'match', 'matches') }}
      </span>
    </p>
    <p v-if="outcome.warning" class="path-warning" role="status">{{ outcome.warning }}</p>
    <span v-if="scene.syntax === 'jsonpath'">TypeScript does not check JSONPath.</span>
    <span v-else-if="checking && !compilerIsReady">Loading TypeScript…</span>
    <span v-else-if="verdict?.failure" class="failed">{{ verdict.failure }}</span>
    <span v-else-if="verdict?.matches" class="matches-type">{{ verdict.matches }}</span>
    <button v-if="replaced" type="button" class="chip" @click="write(replaced.path)">
      Back to {{ excerpt(replaced.path) }}
    </button>
    <div v-if="next.length" class="next" role="group" aria-label="Next segment">
      <span aria-hidden="true">Next</span>
      <button
        v-for="text in next"
        :key="text"
        type="button"
        class="chip"
        @click="write(scene.path + text)"
      >
        {{ excerpt(text) }}
      </button>
    </div>
    <p v-if="verdict?.error" class="compile-error failed" role="status">TypeScript: {{ verdict.error.message }}</p>
  </div>
</template>
