<script setup lang="ts">
import { computed, defineAsyncComponent, ref, useTemplateRef, watch } from 'vue';
import { LEGACY, readText } from '../json/decode';
import { messageOf } from '../json/refusal';
import { useAddress } from '../playground/address';
import { lastDraft } from '../playground/draft';
import { PRESETS } from '../playground/presets';
import { PROGRAMS } from '../playground/programs';
import { DEFAULTS, queryOf, shows } from '../playground/scene';
import { useSession } from '../playground/session';
import { textOfKeys } from '../playground/syntax';
import DocumentPanel from './DocumentPanel.vue';
import OutcomePanels from './OutcomePanels.vue';
import QueryBar from './QueryBar.vue';

interface Notice {
  readonly text: string;
  readonly failed?: boolean;
}

const ProgramView = defineAsyncComponent(() => import('./ProgramView.vue'));

const VIEWS = {
  path: { label: 'Path', examples: PRESETS, shared: 'the whole document' },
  code: { label: 'Code', examples: PROGRAMS, shared: 'the program' },
};

const firstScene = { ...DEFAULTS, ...PROGRAMS[0].scene, ...PRESETS[0].scene };
const session = useSession(lastDraft() ?? firstScene);
const { scene, report, outcome, busy, ask } = session;
const queryBar = useTemplateRef('query-bar');
const notice = ref<Notice>();
watch(scene, () => (notice.value = undefined), { flush: 'sync' });

function refuse(error: unknown, subject = ''): void {
  notice.value = { text: subject + messageOf(error), failed: true };
}

const link = useAddress(scene, refuse);

const examples = computed(() => VIEWS[scene.view].examples);
const preset = computed({
  get: (): number => examples.value.findIndex((each) => shows(scene, each.scene)),
  set: (index: number): void => void Object.assign(scene, examples.value[index].scene),
});

// A view that has been open is only hidden, so that its editors can still undo.
const codeWasOpen = ref(false);
watch(
  () => scene.view,
  (view) => (codeWasOpen.value ||= view === 'code'),
  { immediate: true },
);

async function open(file: File): Promise<void> {
  try {
    const { text, encoding } = await readText(file);
    // An example's path means nothing in another document. The user's own path stays.
    const isExample = PRESETS.some((each) => each.scene.path === scene.path);
    Object.assign(scene, isExample && queryOf(DEFAULTS), { json: text });
    const doubt = encoding === LEGACY ? ' If its letters look wrong, save it as UTF-8.' : '';
    const name = encoding === LEGACY ? 'Windows-1252' : encoding.toUpperCase();
    notice.value = { text: `${file.name} was read as ${name}.${doubt}` };
  } catch (error) {
    refuse(error, `${file.name} was not opened. `);
  }
}

async function format(): Promise<void> {
  const { json } = scene;
  const formatted = await ask('indent', json);
  if (scene.json === json) scene.json = formatted;
}

async function pick(offset: number): Promise<void> {
  const keys = await ask('keysAt', offset);
  if (keys) queryBar.value?.offer(textOfKeys(keys, scene.syntax));
}

async function share(): Promise<void> {
  const url = await link();
  const holds = `It holds ${VIEWS[scene.view].shared}.`;
  try {
    await navigator.clipboard.writeText(url);
    notice.value = { text: `Link copied. ${holds}` };
  } catch {
    notice.value = { text: `Copy the link from the address bar. ${holds}` };
  }
}

async function download(part: 'result' | 'patch'): Promise<void> {
  const href = URL.createObjectURL(new Blob([await ask(part, queryOf(scene))]));
  Object.assign(document.createElement('a'), { href, download: `${part}.json` }).click();
  URL.revokeObjectURL(href);
}
</script>

<template>
  <div class="playground" :aria-busy="busy">
    <div class="toolbar">
      <div class="views" role="group" aria-label="View">
        <button
          v-for="({ label }, view) in VIEWS"
          :key="view"
          type="button"
          :aria-pressed="scene.view === view"
          @click="scene.view = view"
        >
          {{ label }}
        </button>
      </div>
      <select v-model="preset" aria-label="Example">
        <option :value="-1" disabled>Pick an example</option>
        <option v-for="({ name }, index) in examples" :key="name" :value="index">{{ name }}</option>
      </select>
      <p class="notice" :class="{ failed: notice?.failed }" role="status">{{ notice?.text }}</p>
      <button type="button" class="primary" @click="share().catch(refuse)">Share</button>
    </div>
    <div v-show="scene.view === 'path'" class="view">
      <QueryBar ref="query-bar" :session />
      <div class="panels">
        <DocumentPanel
          v-model="scene.json"
          :report
          :matches="outcome.matches"
          @open="open"
          @format="format().catch(refuse)"
          @pick="pick($event).catch(refuse)"
          @refuse="refuse"
        />
        <OutcomePanels
          :outcome
          :operation="scene.operation"
          @download="download($event).catch(refuse)"
          @refuse="refuse"
        />
      </div>
    </div>
    <div v-if="codeWasOpen" v-show="scene.view === 'code'" class="view">
      <ProgramView v-model="scene.program" />
    </div>
  </div>
</template>

<style src="./playground.css"></style>
<style src="./panels.css"></style>
<style src="./editors.css"></style>
