import { assign, batch, insertAll, mutate, optic } from '../../../src';
import { type Row, row, type State, s, text } from '../data';

// refused: A parent may be missing
assign(s, 'size', { w: 1 });
// refused: A parent may be missing
assign(s, 'rows[3]', { done: true });
// refused: A parent may be missing
assign(s, 'sparse[*]', { done: true });
// refused: A parent may be missing
assign(s, 'm', { a: 1 });
// refused: A parent may be missing
assign(s, optic<State>().at('rows[3]'), { done: true });
// refused: A parent may be missing
batch(s, [assign('size', { w: 1 })]);
// refused: A parent may be missing
assign('size', { w: 1 })(s);
// refused: Set the whole member
assign(s, 'shape', { kind: 'square' });
// refused: Choose them with a filter
assign(s, 'shapes[*]', { radius: 1 });
// refused: Narrow it with a filter
assign(s, 'fields[*]', { value: 'x' });
// refused: as const
assign(s, text, { a: 1 });
// refused: key type of the Map
assign(s, 'numbered', { 1: 'one' });

declare const changes: Partial<Row>;
declare const frozen: { readonly db: { readonly host: string; port: number } };
// refused: A parent may be missing
assign(s, 'draft', changes);
// refused: readonly
mutate(frozen, assign('db', { host: 'a' }));
mutate(frozen, assign('db', { port: 1 }));
assign(s, 'size', { w: 1, h: 1 });
assign(s, 'size[?]', { w: 1 });
assign(s, 'prefs', { dark: true });
assign(s, 'rows[id=1]', { done: true, note: 'x' });
assign(s, 'rows[id=1]', changes);
assign(s, 'rows[3]', row);
assign(s, '', { status: 'open' });
assign(s, 'counts', { a: 1 });
assign(s, 'shapes[kind=circle]', { radius: 1 });
assign(s, optic<State>().at('rows[*]'), { done: true });
assign('user', { age: 1 })(s);

// refused: Narrow it with a filter
insertAll(s, 'either[0]', [1]);
// refused: length of a tuple
insertAll(s, 'headed[0]', [1]);
insertAll(s, 'tags[+]', ['a']);
