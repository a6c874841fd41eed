/** Every library that is measured, by the name that selects it on the command line. */
export const libraries = {
  core: { name: 'pathlens', role: 'ours' },
  'pathlens-compile': { name: 'pathlens/compile', role: 'ours' },
  'pathlens-lodash': { name: 'pathlens/lodash', role: 'ours' },
  'pathlens-immutable': { name: 'pathlens/immutable', role: 'ours' },
  'pathlens-redux': { name: 'pathlens/redux', role: 'ours' },
  'pathlens-proxy': { name: 'pathlens/proxy', role: 'ours' },
  'pathlens-jsonpath': { name: 'pathlens/jsonpath', role: 'ours' },
  hand: { name: 'hand-written', role: 'hand' },
  lodash: { name: 'lodash', role: 'peer' },
  'lodash-fp': { name: 'lodash/fp', role: 'peer' },
  'lodash-types': { name: '@types/lodash', role: 'peer' },
  'es-toolkit': { name: 'es-toolkit', role: 'peer' },
  dlv: { name: 'dlv', role: 'peer' },
  dset: { name: 'dset', role: 'peer' },
  'dot-prop': { name: 'dot-prop', role: 'peer' },
  ramda: { name: 'ramda', role: 'peer' },
  immer: { name: 'immer', role: 'peer' },
  mutative: { name: 'mutative', role: 'peer' },
  'optics-ts': { name: 'optics-ts', role: 'peer' },
  'monocle-ts': { name: 'monocle-ts', role: 'peer' },
  'partial.lenses': { name: 'partial.lenses', role: 'peer' },
  effect: { name: 'effect', role: 'peer' },
  nimma: { name: 'nimma', role: 'peer' },
  jsonpath: { name: 'jsonpath-rfc9535', role: 'peer' },
  'json-p3': { name: 'json-p3', role: 'peer' },
  'jsonpath-plus': { name: 'jsonpath-plus', role: 'peer' },
  immutable: { name: 'immutable', role: 'peer' },
  toolkit: { name: '@reduxjs/toolkit', role: 'peer' },
} as const;

type Library = keyof typeof libraries;

/** How a call is told where to go: by text, by something made ahead of time, or by code. */
export type Form = 'string' | 'prebuilt' | 'code';

/** One way to use one library, as reports see it. */
export interface Entrant {
  id: Library | `${Library}:${string}`;
  form: Form;
  /** The words that tell this use from the library's others. */
  use: string;
}

export interface Contender<Implementation> extends Entrant {
  /** Imports are dynamic, so that a process holds only the library that it measures. */
  load(): Promise<Implementation>;
}

export function contender<Implementation>(
  id: Entrant['id'],
  form: Form,
  use: string,
  load: () => Promise<Implementation>,
): Contender<Implementation> {
  return { id, form, use, load };
}

export function libraryOf({ id }: Entrant): (typeof libraries)[Library] {
  return libraries[id.split(':')[0] as Library];
}

export function labelOf(entrant: Entrant): string {
  return `${libraryOf(entrant).name}, ${entrant.use}`;
}
