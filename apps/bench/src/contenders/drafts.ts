import { createRequire } from 'node:module';
import type { Producer } from 'immer';

export type Produce = <S>(source: S, recipe: Producer<S>) => S;

/** Which setting is faster depends on the data, so both are measured. */
export async function immer(autoFreeze: boolean): Promise<Produce> {
  const { Immer } = await import('immer');
  return new Immer({ autoFreeze }).produce as Produce;
}

/** Only `require` reaches mutative's production build. */
export async function mutative(): Promise<Produce> {
  return createRequire(import.meta.url)('mutative').create;
}
