import { insert, modify, modifyAsync, move, type Paths, set, upsert } from '../../../src';
import { type Row, s, text } from '../data';

declare const key: 'name' | 'age';
declare const path: 'user.name' | 'user.age';
declare const alike: 'user.name' | 'shape.label';
declare const partly: 'user.age' | 'size.w';
declare const column: Paths<Row>;

// refused: must fit them all
set(s, 'user.*', 'x');
// refused: must fit them all
set(s, 'fields[*].value', 'x');
// refused: must fit them all
set(s, path, 'x');
// refused: must fit them all
set(s, ['user', key], 'x');
// refused: must fit them all
set(s.rows[0], column, 1);
// refused: must fit them all
set(s, 'pair[*]', 1);
// refused: must fit them all
set(s, 'pair[-2]', 1);
// refused: must fit them all
set(s, 'either[+]', 1);
// refused: must fit them all
insert(s, 'either[0]', 1);
// refused: must fit them all
modify(s, 'fields[*].value', String);
// refused: must fit them all
modifyAsync(s, 'user.*', async () => 1);
// refused: must fit them all
upsert(s, 'user.*', () => 1);
// refused: Only some members
set(s, 'shapes[*].radius', 1);
// refused: Only some members
set(s, 'shape.radius', 1);
// refused: may be missing
set(s, partly, 1);
// refused: Use a key typed keyof
set(s, ['size', text], 1);
// refused: End its path with [?]
move(s, 'draft', 'rows[+]');
// refused: must fit them all
move(s, 'tags[0]', 'either[0]');

// refused: Set the whole member
set(s, 'shape.kind', 'square');
// refused: Set the whole member
set(s.shape, ['kind'], 'square');
// refused: Set the whole member
modify(s, 'shapes[*].kind', () => 'square');
// refused: parameter of type '"circle"'
set(s, 'shapes[kind=circle].kind', 'square');

declare const events: { body: { type: 'a'; a: 1 } | { type: 'b'; b: 2 } }[];
// refused: Set the whole member
set(events, '[body.type=a].body.type', 'b');
set(events, '[body.type=a].body', { type: 'b', b: 2 });
set(events, '[body.type=a].body.a', 1);

set(s, 'fields[type=text].value', 'x');
set(s, 'shapes[kind=circle].radius', 1);
set(s, 'shapes[*].label', 'x');
set(s, 'shape', { kind: 'square', side: 1, label: '' });
set(s, 'status', 'closed');
set(s, 'rows[done=false].done', true);
set(s, 'rows[*].note', undefined);
set(s, alike, 'x');
set(s, 'point[*]', 0);
set(s, 'pair[0]', 'a');
set(s, 'pair[-1]', 1);
set(s, 'user.n*', 'x');
set(s, 'user[@>1]', 1);
set(s, '', s);
modify(s, 'shapes[*].radius', (radius) => radius * 2);
modify(s, 'status', (status) => (status === 'open' ? 'closed' : 'open'));
modify(s, 'rows[*]', (row) => ({ ...row, done: true }));
move(s, 'draft[?]', 'rows[+]');
move(s, 'rows[id=1]', 'rows[0]');

declare const panel: { title: string; tags: string[]; prefs?: { dark?: boolean } };
// refused: must fit them all
set(panel, text ? 'title' : 'prefs', 'x');
// refused: must fit them all
set(panel, text ? 'tags' : 'prefs', ['x']);

declare const themes: { day: { dark?: boolean }; night: { dark: boolean; dim?: number } };
set(themes, '*', { dark: true });
