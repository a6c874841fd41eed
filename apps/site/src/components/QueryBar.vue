<script setup lang="ts">
import type { EditorView } from '@codemirror/view';
import { withBase } from 'vitepress';
import { computed, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue';
import { markFault, setText } from '../editor/base';
import { pathEditor } from '../editor/path-editor';
import { excerpt } from '../json/refusal';
import { CHANGE_LABELS, takesAmount } from '../playground/changes';
import { describeCount } from '../playground/matches';
import { CHANGES, READS, WRITES } from '../playground/scene';
import type { Session } from '../playground/session';

const props = defineProps<{ session: Session }>();
const { scene, outcome, ask } = props.session;
const host = useTemplateRef('host');
const problem = computed(() => outcome.value.problem);
const next = computed(() => outcome.value.next?.slice(0, 6) ?? []);
let view: EditorView;

/** A click in the document may be meant as an edit, so the path that it replaced stays in reach. */
const replaced = ref<{ path: string; by: string }>();

function offer(path: string): void {
  const before = replaced.value?.path ?? scene.path;
  replaced.value = before && before !== path ? { path: before, by: path } : undefined;
  scene.path = path;
}
defineExpose({ offer });

function write(path: string): void {
  setText(view, path, path.length);
  view.focus();
}

onMounted(() => {
  view = pathEditor(host.value as Element, scene.path, {
    edited: (text) => (scene.path = text),
    complete: (text) => ask('complete', text),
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
    <div ref="host" class="path" :class="{ invalid: problem?.code === 'syntax' }"></div>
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
    <button v-if="replaced" type="button" class="chip" @click="write(replaced.path)">
      Back to {{ excerpt(replaced.path) }}
    </button>
    <div v-if="next.length" class="next" role="group" aria-label="Next segment">
      <span aria-hidden="true">Next</span>
      <button
        v-for="{ text, detail } in next"
        :key="text"
        type="button"
        class="chip"
        :title="detail"
        @click="write(scene.path + text)"
      >
        {{ excerpt(text) }}
      </button>
    </div>
  </div>
</template>
