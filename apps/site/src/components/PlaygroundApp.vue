<script setup lang="ts">
import { computed, defineAsyncComponent, ref, useTemplateRef, watch } from 'vue';
import { download } from '../files/download';
import { asSaved } from '../files/line-ends';
import { openFile, WrongEncoding } from '../files/open';
import { useDrop } from '../files/use-drop';
import { useReplacedFiles } from '../files/use-replaced-files';
import { excerpt, messageOf } from '../json/refusal';
import { sceneInAddress, useAddress } from '../playground/address';
import { toFragment } from '../playground/link';
import { PRESETS } from '../playground/presets';
import { PROGRAMS } from '../playground/programs';
import { isWrite, NO_FILE, queryOf, type Scene, shows, visiblePart } from '../playground/scene';
import { useSession } from '../playground/session';
import { pickedPath } from '../playground/syntax';
import DocumentPanel from './DocumentPanel.vue';
import NoticeBar, { type Notice } from './NoticeBar.vue';
import OutcomePanels from './OutcomePanels.vue';
import QueryBar from './QueryBar.vue';

const ProgramView = defineAsyncComponent(() => import('./ProgramView.vue'));

const VIEWS = {
  path: { label: 'Path', examples: PRESETS, shared: 'the whole document' },
  code: { label: 'Code', examples: PROGRAMS, shared: 'the program' },
};

const EXTENSIONS = {
  JSON: 'json',
  JSONC: 'jsonc',
  NDJSON: 'ndjson',
  JavaScript: 'ts',
  YAML: 'yaml',
  Markdown: 'md',
};

const TWO_CODES =
  'Some of its characters have two codes in that encoding. A download has the same characters, with their standard codes.';

const session = useSession(sceneInAddress());
const { scene, report, outcome, busy, ask } = session;
const queryBar = useTemplateRef('query-bar');
const replaced = useReplacedFiles(scene);
const notice = ref<Notice>();
watch(scene, () => (notice.value = undefined), { flush: 'sync' });

function refuse(error: unknown): void {
  notice.value = { text: messageOf(error), failed: true };
}

const { others, goTo } = useAddress(scene, refuse);
const titleOf = ({ view, fileName, json, program }: Scene): string =>
  (view === 'path' && fileName) || excerpt((view === 'path' ? json : program).trim());

const examples = computed(() => VIEWS[scene.view].examples);
/** The index of an example, or the id of other work in this tab. */
const chosen = computed({
  get: (): number | string => examples.value.findIndex((each) => shows(scene, each.scene)),
  set(choice: number | string): void {
    replaced.remember();
    if (typeof choice === 'string') goTo(choice);
    else Object.assign(scene, examples.value[choice].scene, scene.view === 'path' && NO_FILE);
  },
});

// A view that has been open is only hidden, so that its editors can still undo.
const codeWasOpen = ref(false);
watch(
  () => scene.view,
  (view) => (codeWasOpen.value ||= view === 'code'),
  { immediate: true },
);

async function open(file: File, chosenEncoding?: string): Promise<void> {
  try {
    const { text, encoding, savesOtherBytes } = await openFile(file, chosenEncoding);
    replaced.remember();
    Object.assign(scene, { view: 'path', json: text, fileName: file.name, encoding });
    // The user can tell only from the letters whether the choice was right, so it stays open.
    const caution = savesOtherBytes ? ` ${TWO_CODES}` : '';
    const readAs = `${file.name} was read as ${encoding.toUpperCase()}.${caution}`;
    notice.value = chosenEncoding ? { text: readAs, file } : undefined;
  } catch (error) {
    const text = `${file.name} was not opened. ${messageOf(error)}`;
    notice.value = { text, failed: true, file: error instanceof WrongEncoding ? file : undefined };
  }
}
useDrop(open);

async function format(): Promise<void> {
  const { json } = scene;
  const formatted = await ask('indent', json);
  if (scene.json === json) scene.json = asSaved(formatted, json);
}

async function pick(offset: number): Promise<void> {
  const keys = await ask('keysAt', offset);
  if (keys) queryBar.value?.offer(pickedPath(keys, scene));
}

async function share(): Promise<void> {
  const fragment = await toFragment({ json: '', ...visiblePart(scene) });
  const link = location.origin + location.pathname + fragment;
  const holds = `It holds ${VIEWS[scene.view].shared}.`;
  try {
    await navigator.clipboard.writeText(link);
    notice.value = { text: `Link copied. ${holds}` };
  } catch {
    prompt(`Copy this link. ${holds}`, link);
  }
}

async function save(part: 'result' | 'patch'): Promise<void> {
  const { json, fileName, encoding } = scene;
  const query = queryOf(scene);
  if (part === 'patch' || !isWrite(query.operation)) {
    return download(`${part}.json`, await ask(part, query));
  }
  const name = fileName || `document.${EXTENSIONS[report.value?.form ?? 'JSON']}`;
  return download(name, await ask('rewritten', { ...query, json }), encoding);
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
      <select v-model="chosen" aria-label="Example">
        <option :value="-1" disabled>Pick an example</option>
        <optgroup v-if="others.length" label="Other work in this tab">
          <option v-for="[id, other] in others" :key="id" :value="id">{{ titleOf(other) }}</option>
        </optgroup>
        <option v-for="({ name }, index) in examples" :key="name" :value="index">{{ name }}</option>
      </select>
      <button type="button" class="primary" @click="share().catch(refuse)">Share</button>
    </div>
    <div v-show="scene.view === 'path'" class="view">
      <QueryBar ref="query-bar" :session />
      <div class="panels">
        <DocumentPanel
          v-model="scene.json"
          :file-name="scene.fileName"
          :report
          :matches="outcome.matches"
          @open="open"
          @replace="replaced.replaceBy"
          @format="format().catch(refuse)"
          @pick="pick($event).catch(refuse)"
          @refuse="refuse"
        />
        <OutcomePanels
          :outcome
          :busy
          :operation="scene.operation"
          @download="save($event).catch(refuse)"
          @refuse="refuse"
        />
      </div>
    </div>
    <div v-if="codeWasOpen" v-show="scene.view === 'code'" class="view">
      <ProgramView v-model="scene.program" />
    </div>
    <NoticeBar v-model="notice" @reopen="open" />
  </div>
</template>

<style src="./playground.css"></style>
<style src="./panels.css"></style>
<style src="./editors.css"></style>
