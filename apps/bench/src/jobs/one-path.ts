import { assoc, get, modify, set, transform, unchecked } from '@pathlens/core';
import * as compiled from '@pathlens/core/compile';
import dlv from 'dlv';
import { getProperty } from 'dot-prop';
import toolkitGet from 'es-toolkit/compat/get';
import lodash from 'lodash';
import fp from 'lodash/fp.js';
import * as opticsTs from 'optics-ts';
import L from 'partial.lenses';
import { assocPath, modifyPath, path } from 'ramda';
import { type Case, distinctCases, mixedCases } from '../data/shapes';
import { type Contender, type Job, job } from '../job';
import { handAssign, handSet, handUpdate } from '../peers/by-hand';
import { immer, mutative, type Produce, unfrozenImmer } from '../peers/drafts';
import { byKeys, byText, eachCase } from '../peers/each-case';
import { coreLens, effectLens, monocleLens, opticsLens } from '../peers/lenses';

// One value by one path. Each call takes 32 paths in turn, each in an object of a shape of its own.

type Peers = Record<string, Contender<Case[]>>;

// No leaf holds a negative number, so no write can be skipped.
const WRITTEN = -1;
const increment = (value: number): number => value + 1;
const mixed = { data: mixedCases, sizes: [1] };

const readersOfText: Peers = {
  lodash: byText(lodash.get),
  'es-toolkit': byText(toolkitGet),
  dlv: byText(dlv),
  'dot-prop': byText(getProperty),
};

const readersOfKeys: Peers = {
  lodash: byKeys(lodash.get),
  'es-toolkit': byKeys(toolkitGet),
  dlv: byKeys(dlv),
  ramda: byKeys((source, keys) => path(keys, source)),
};

const lensReaders: Peers = {
  effect: eachCase((address) => effectLens(address).get),
  'monocle-ts': eachCase((address) => monocleLens(address).get),
  'optics-ts': eachCase((address) => opticsTs.get(opticsLens(address))),
};

const settingDraft = (produce: Produce): Contender<Case[]> =>
  eachCase(({ keys }) => {
    const assign = handAssign(keys);
    return (source) => produce<object>(source, (draft) => assign(draft, WRITTEN));
  });

const setters: Peers = {
  effect: eachCase((address) => {
    const lens = effectLens(address);
    return (source) => lens.replace(WRITTEN, source);
  }),
  'monocle-ts': eachCase((address) => {
    const lens = monocleLens(address);
    return (source) => lens.set(WRITTEN)(source);
  }),
  'partial.lenses': byKeys((source, keys) => L.set(keys, WRITTEN, source)),
  ramda: byKeys((source, keys) => assocPath(keys, WRITTEN, source)),
};

const modifiers: Peers = {
  effect: eachCase((address) => effectLens(address).modify(increment)),
  'monocle-ts': eachCase((address) => monocleLens(address).modify(increment)),
  'partial.lenses': byKeys((source, keys) => L.modify(keys, increment, source)),
  ramda: byKeys((source, keys) => modifyPath(keys, increment, source)),
  mutative: eachCase(({ keys }) => {
    const recipe = handUpdate(keys, increment);
    return (source) => mutative<object>(source, recipe);
  }),
};

/** The usual warm-up is too short to make hundreds of paths hot. */
const onceHot =
  (contender: Contender<Case[]>): Contender<Case[]> =>
  (cases, size) => {
    const call = contender(cases, size);
    for (let pass = 0; pass < 10_000; pass++) call();
    return call;
  };

const compiledSet = onceHot(
  byText((source, text) => compiled.set(source as unknown, text, WRITTEN)),
);

/** Each optic is new, and is used too few times to be compiled. */
const hundredCalls = (write: typeof set): Contender<Case[]> =>
  eachCase((address) => (source) => {
    const lens = coreLens(address);
    let written = source;
    for (let count = 1; count <= 100; count++) written = write(source, lens, -count);
    return written;
  });

export const jobs: Job[] = [
  job({
    name: 'Read a value by path text',
    covers: ['get'],
    ...mixed,
    ours: byText((source, text) => get(source as unknown, text)),
    peers: readersOfText,
    goal: 0.85,
    everyday: true,
  }),
  job({
    name: 'Read a value by key array',
    covers: ['get', 'unchecked'],
    ...mixed,
    ours: byKeys((source, keys) => get(source, unchecked(keys) as never)),
    peers: readersOfKeys,
    everyday: true,
  }),
  job({
    name: 'Read a value by optic',
    covers: ['get', 'optic'],
    ...mixed,
    ours: eachCase((address) => {
      const lens = coreLens(address);
      return (source) => get(source, lens);
    }),
    peers: lensReaders,
    everyday: true,
  }),
  job({
    name: 'Read by many different paths',
    covers: ['get'],
    data: distinctCases,
    sizes: [5000, 30_000],
    ours: byText((source, text) => get(source as unknown, text)),
    peers: readersOfText,
  }),
  job({
    name: 'Write a value by path text',
    covers: ['set'],
    ...mixed,
    ours: byText((source, text) => set(source as unknown, text, WRITTEN)),
    peers: {
      ...setters,
      immer: settingDraft(immer),
      'immer, with no freezing': settingDraft(unfrozenImmer),
      mutative: settingDraft(mutative),
      'lodash, fp': byText((source, text) => fp.set(text, WRITTEN, source)),
      'optics-ts': eachCase((address) => {
        const write = opticsTs.set(opticsLens(address));
        return (source) => write(WRITTEN)(source);
      }),
    },
    others: {
      'pathlens/compile': compiledSet,
      'by hand': eachCase(({ keys }) => {
        const write = handSet(keys);
        return (source) => write(source, WRITTEN);
      }),
    },
    everyday: true,
  }),
  job({
    name: 'Write a value by key array',
    covers: ['set'],
    ...mixed,
    ours: byKeys((source, keys) => set(source as unknown, keys, WRITTEN)),
    peers: setters,
  }),
  job({
    name: 'Change a value with a function',
    covers: ['modify'],
    ...mixed,
    ours: byText((source, text) => modify(source as unknown, text, increment as never)),
    peers: modifiers,
    everyday: true,
  }),
  job({
    name: 'Give a value another type, and then another',
    covers: ['assoc', 'transform'],
    ...mixed,
    ours: byText((source, text) => transform(assoc(source as unknown, text, true), text, String)),
    peers: {
      ramda: byKeys((source, keys) => modifyPath(keys, String, assocPath(keys, true, source))),
      'partial.lenses': byKeys((source, keys) => L.modify(keys, String, L.set(keys, true, source))),
    },
  }),
  job({
    name: 'Read by paths that run often, with `/compile`',
    covers: ['compile/get'],
    data: (size) => (size === 1 ? mixedCases() : distinctCases(size)),
    sizes: [1, 500],
    ours: onceHot(byText((source, text) => compiled.get(source as unknown, text))),
    peers: readersOfText,
    goal: 0.3,
    everyday: true,
  }),
  job({
    name: 'Write by paths that run often, with `/compile`',
    covers: ['compile/set'],
    data: (size) => (size === 1 ? mixedCases() : distinctCases(size)),
    sizes: [1, 500],
    ours: compiledSet,
    peers: setters,
    goal: 0.3,
    everyday: true,
  }),
  job({
    name: 'Write only 100 times, with `/compile`',
    covers: ['compile/set'],
    ...mixed,
    ours: hundredCalls(compiled.set),
    peers: { 'the plain import': hundredCalls(set) },
    goal: 1.15,
  }),
  job({
    name: 'Change a value through a compiled optic',
    covers: ['compile/compile', 'compile/modify'],
    ...mixed,
    ours: eachCase((address) => {
      const lens = compiled.compile(coreLens(address));
      return (source) => modify(source, lens, increment);
    }),
    peers: modifiers,
    goal: 0.5,
  }),
];
