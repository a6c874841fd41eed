import type { Address, Tree } from '../data/shapes';
import { handRead } from './by-hand';
import { type Contender, contender } from './contender';
import { compiledLens, coreLens, effectLens, monocleLens, opticsLens } from './lenses';

/** Does whatever can be done before the data is known, and returns the rest. */
export type Reader = (address: Address) => (source: Tree) => unknown;

type Get<P> = (source: Tree, path: P) => unknown;

const byText =
  (get: Get<string>): Reader =>
  ({ text }) =>
  (source) =>
    get(source, text);

const byKeys =
  (get: Get<string[]>): Reader =>
  ({ keys }) =>
  (source) =>
    get(source, keys);

const core = async () => (await import('@pathlens/core')).get;
const ourLodash = async () => (await import('@pathlens/lodash')).get;
const lodash = async () => (await import('lodash')).default.get;
const esToolkit = async () => (await import('es-toolkit/compat/get')).default;
const dlv = async () => (await import('dlv')).default;
const dotProp = async () => (await import('dot-prop')).getProperty;

async function byLens(lenses: typeof coreLens): Promise<Reader> {
  const get = await core();
  const build = await lenses();
  return (address) => {
    const lens = build(address);
    return (source) => get(source, lens);
  };
}

export const readers: Contender<Reader>[] = [
  contender('core', 'string', 'string', async () => byText(await core())),
  contender('core:keys', 'prebuilt', 'key array', async () => byKeys(await core())),
  contender('core:optic', 'prebuilt', 'optic', () => byLens(coreLens)),
  contender('pathlens-compile', 'string', 'string', async () =>
    byText((await import('@pathlens/core/compile')).get),
  ),
  contender('core:compiled', 'prebuilt', 'compiled', () => byLens(compiledLens)),
  contender('pathlens-lodash', 'string', 'string', async () => byText(await ourLodash())),
  contender('pathlens-lodash:keys', 'prebuilt', 'key array', async () => byKeys(await ourLodash())),
  contender('hand', 'code', 'property chain', async () => (address) => handRead(address.keys)),
  contender('lodash', 'string', 'string', async () => byText(await lodash())),
  contender('lodash:keys', 'prebuilt', 'key array', async () => byKeys(await lodash())),
  contender('lodash-fp', 'string', 'string', async () => {
    const { get } = (await import('lodash/fp.js')).default;
    return byText((source, text) => get(text, source));
  }),
  contender('es-toolkit', 'string', 'string', async () => byText(await esToolkit())),
  contender('es-toolkit:keys', 'prebuilt', 'key array', async () => byKeys(await esToolkit())),
  contender('dlv', 'string', 'string', async () => byText(await dlv())),
  contender('dlv:keys', 'prebuilt', 'key array', async () => byKeys(await dlv())),
  contender('dot-prop', 'string', 'string', async () => byText(await dotProp())),
  contender('dot-prop:keys', 'prebuilt', 'key array', async () => byKeys(await dotProp())),
  contender('ramda', 'prebuilt', 'key array', async () => {
    const { path } = await import('ramda');
    return byKeys((source, keys) => path(keys, source));
  }),
  contender('optics-ts', 'prebuilt', 'optic', async () => {
    const { get } = await import('optics-ts');
    const build = await opticsLens();
    return (address) => get(build(address));
  }),
  contender('monocle-ts', 'prebuilt', 'optic', async () => {
    const build = await monocleLens();
    return (address) => build(address).get;
  }),
  contender('partial.lenses', 'prebuilt', 'key array', async () => {
    const { get } = (await import('partial.lenses')).default;
    return byKeys((source, keys) => get(keys, source));
  }),
  contender('effect', 'prebuilt', 'optic', async () => {
    const build = await effectLens();
    return (address) => build(address).get;
  }),
];
