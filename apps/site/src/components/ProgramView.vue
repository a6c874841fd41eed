<script setup lang="ts">
import type { EditorView } from '@codemirror/view';
import { computed, onMounted, onUnmounted, ref, shallowRef, useTemplateRef, watch } from 'vue';
import type { CompileError } from '../compiler/service';
import { goTo, setText } from '../editor/base';
import { programEditor } from '../editor/program-editor';
import { messageOf } from '../json/refusal';
import { describeCount } from '../playground/matches';
import { useRun } from '../runner/use-run';

const STATES = { waiting: '', running: 'Running…', finished: 'Finished', stopped: 'Stopped' };

const program = defineModel<string>({ required: true });
const host = useTemplateRef('host');
const errors = shallowRef<readonly CompileError[]>();
const failure = ref<string>();
const { state, output, start, stop, clear } = useRun();
let view: EditorView;

const summary = computed(() =>
  errors.value ? describeCount(errors.value.length, 'error', 'errors') : 'Loading TypeScript…',
);

onMounted(() => {
  view = programEditor(host.value as Element, program.value, {
    edited: (text) => (program.value = text),
    checked(found) {
      errors.value = found;
      failure.value = undefined;
    },
    failed: (error) => (failure.value = messageOf(error)),
    run: () => start(program.value),
  });
});
onUnmounted(() => view.destroy());

// An example or a link has brought another program. It waits for Run like any other.
watch(program, (text) => {
  if (text === view.state.doc.toString()) return;
  clear();
  setText(view, text);
});
</script>

<template>
  <div class="panels program-view">
    <section class="panel program" aria-labelledby="program-title">
      <header>
        <h2 id="program-title">TypeScript</h2>
        <span class="aside" role="status">{{ failure ? '' : summary }}</span>
        <button type="button" :disabled="state !== 'running'" @click="stop">Stop</button>
        <button type="button" class="run" @click="start(program)">Run</button>
      </header>
      <div ref="host" class="editor"></div>
      <div class="findings">
        <p v-if="failure" class="failed">{{ failure }}</p>
        <button
          v-for="({ from, line, message }, index) in errors"
          :key="index"
          type="button"
          class="failed"
          @click="goTo(view, from)"
        >Line {{ line }}: {{ message }}</button>
      </div>
    </section>
    <section class="panel output" aria-labelledby="output-title">
      <header>
        <h2 id="output-title">Output</h2>
        <span class="aside" role="status">{{ STATES[state] }}</span>
      </header>
      <div class="rows" tabindex="0" role="group" aria-label="Output">
        <p v-for="({ kind, line, text }, index) in output" :key="index" :class="kind">
          <span class="line">{{ line && `Line ${line}` }}</span>
          <samp>{{ text }}</samp>
        </p>
        <p v-if="state === 'waiting'" class="note">
          Nothing runs until you press Run. The value of each line appears here.
        </p>
        <p v-else-if="state === 'finished' && !output.length" class="note">
          The program printed nothing.
        </p>
      </div>
    </section>
  </div>
</template>

<style src="./program.css"></style>
