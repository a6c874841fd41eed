import { insert, modify, modifyAsync, move, type Paths, set, upsert } from '../../../src';
import { type Row, s, text } from '../data';

declare const key: 'name' | 'age';
declare const path: 'user.name' | 'user.age';
declare const alike: 'user.name' | 'shape.label';
declare const partly: 'user.age' | 'size.w';
declare const column: Paths<Row>;

// refused: Narrow it with a filter
set(s, 'user.*', 'x');
// refused: Narrow it with a filter
set(s, 'fields[*].value', 'x');
// refused: Narrow it with a filter
set(s, path, 'x');
// refused: Narrow it with a filter
set(s, ['user', key], 'x');
// refused: Narrow it with a filter
set(s.rows[0], column, 1);
// refused: Narrow it with a filter
set(s, 'pair[*]', 1);
// refused: Narrow it with a filter
set(s, 'pair[-2]', 1);
// refused: Narrow it with a filter
set(s, 'either[+]', 1);
// refused: Narrow it with a filter
insert(s, 'either[0]', 1);
// refused: Narrow it with a filter
modify(s, 'fields[*].value', String);
// refused: Narrow it with a filter
modifyAsync(s, 'user.*', async () => 1);
// refused: Narrow it with a filter
upsert(s, 'user.*', () => 1);
// refused: Choose them with a filter
set(s, 'shapes[*].radius', 1);
// refused: Choose them with a filter
set(s, 'shape.radius', 1);
// refused: A parent may be missing
set(s, partly, 1);
// refused: Use a key typed keyof
set(s, ['size', text], 1);
// refused: end its path with [?]
move(s, 'draft', 'rows[+]');
// refused: Narrow it with a filter
move(s, 'tags[0]', 'either[0]');

// refused: Set the whole member
set(s, 'shape.kind', 'square');
// refused: Set the whole member
set(s.shape, ['kind'], 'square');
// refused: Set the whole member
modify(s, 'shapes[*].kind', () => 'square');
// refused: Set the whole member
set(s, 'shapes[kind=circle].kind', 'circle');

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
// refused: Narrow it with a filter
set(panel, text ? 'title' : 'prefs', 'x');
// refused: Narrow it with a filter
set(panel, text ? 'tags' : 'prefs', ['x']);

declare const themes: { day: { dark?: boolean }; night: { dark: boolean; dim?: number } };
set(themes, '*', { dark: true });
