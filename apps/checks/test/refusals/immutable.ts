import { mutate } from '@pathlens/core';
import { assign, insert, modify, remove, set } from '@pathlens/immutable';
import type * as I from 'immutable';

type Row = { id: number; done: boolean };
declare const s: {
  rows: I.List<Row>;
  lazy?: I.Map<string, number>;
  numbered: I.Map<number, string>;
  lists: I.Map<string, I.List<number>>;
  maps: I.List<I.Map<string, I.List<number>>>;
  arrays: I.Map<string, number[]>;
  objects: I.Map<string, { dark?: boolean }>;
  sets: I.Map<string, I.Set<string>>;
  stacks: I.Map<string, I.Stack<string>>;
  records: I.Map<string, I.RecordOf<{ name: string }>>;
  user: I.RecordOf<{ name: string; age: number; tags?: I.List<string> }>;
  fixed: I.MapOf<{ a: number; b?: number }>;
};

// refused: to do nothing there
set(s, 'rows[3].done', true);
// refused: may be missing
set(s, 'lazy.a', 1);
// refused: may be missing
set(s, 'arrays.a[+]', 1);
// refused: may be missing
set(s, 'objects.a.dark', true);
// refused: may be missing
set(s, 'sets.a[+]', 'x');
// refused: may be missing
set(s, 'stacks.a[0]', 'x');
// refused: may be missing
set(s, 'records.a.name', 'Ada');
// refused: may be missing
set(s, 'lists.a.0', 1);
// refused: key type of the Map
set(s, 'numbered.1', 'one');
// refused: must fit them all
set(s, 'user.*', 'x');
// refused: This key is required
remove(s, 'fixed.a');

set(s, 'rows[3]?.done', true);
set(s, 'lazy?.a', 1);
set(s, 'numbered[1]', 'one');
set(s, 'lists.a[+]', 1);
set(s, 'maps[0].a[0]', 1);
set(s, 'user.tags[+]', 'x');
set(s, 'user.name', 'Ada');
insert(s, 'lists.a[0]', 1);
assign(s, 'user', { name: 'Ada', age: 36 });
modify(s, 'records.a.name', (name) => name.trim());
remove(s, 'fixed.b');
remove(s, 'rows[done=true]');

declare const frozen: { readonly rows: I.List<Row> };
// refused: Write without mutate
mutate(frozen, set('rows[*].done', true));
mutate(s, [set('rows[*].done', true), set('user.name', 'Ada')]);
