import { absent } from '../absent';
import type { Route } from '../path/route';
import { type Containers, expectCallback, startWrite } from '../walker/run';
import { type Update, write } from './write';
import type { WriteTraits } from './writer';

export const upsertTraits: WriteTraits = { takes: 'callback' };

export function upsert(containers: Containers, source: unknown, route: Route, fn: Update): unknown {
  expectCallback(fn, route);
  return write(source, startWrite(containers, route), (node, key) =>
    fn(node === absent ? undefined : node, key),
  );
}
