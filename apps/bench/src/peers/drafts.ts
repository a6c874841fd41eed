import { createRequire } from 'node:module';
import { type Draft, Immer } from 'immer';
import type { Contender } from '../job';

export type Produce = <S>(source: S, recipe: (draft: Draft<S>) => void) => S;

export const immer: Produce = new Immer({ autoFreeze: true }).produce;
export const unfrozenImmer: Produce = new Immer({ autoFreeze: false }).produce;

/** Only `require` reaches mutative's production build. */
export const mutative: Produce = createRequire(import.meta.url)('mutative').create;

/** The libraries that let a recipe change a draft, as peers. */
export function byDrafts<S>(
  recipe: (draft: Draft<S>, size: number) => void,
): Record<string, Contender<S>> {
  const using =
    (produce: Produce): Contender<S> =>
    (data, size) =>
    () =>
      produce(data, (draft) => void recipe(draft, size));
  return { 'immer, with no freezing': using(unfrozenImmer), mutative: using(mutative) };
}
