import { assign, batch, insertAll, moveOnto, mutate, optic, rename, swap } from '../../../src';
import { merge, omit, prune } from '../../../src/tree';
import { type Row, row, type State, s, text } from '../data';

// refused: may be missing
assign(s, 'size', { w: 1 });
// refused: may be missing
assign(s, 'rows[3]', { done: true });
// refused: may be missing
assign(s, 'sparse[*]', { done: true });
// refused: may be missing
assign(s, 'm', { a: 1 });
// refused: may be missing
assign(s, optic<State>().at('rows[3]'), { done: true });
// refused: may be missing
batch(s, [assign('size', { w: 1 })]);
// refused: may be missing
assign('size', { w: 1 })(s);
// refused: Set the whole member
assign(s, 'shape', { kind: 'square' });
// refused: Only some members
assign(s, 'shapes[*]', { radius: 1 });
// refused: must fit them all
assign(s, 'fields[*]', { value: 'x' });
// refused: as const
assign(s, text, { a: 1 });
// refused: key type of the Map
assign(s, 'numbered', { 1: 'one' });

declare const changes: Partial<Row>;
declare const frozen: { readonly db: { readonly host: string; port: number } };
// refused: may be missing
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

// refused: must fit them all
insertAll(s, 'either[0]', [1]);
// refused: length of a tuple
insertAll(s, 'headed[0]', [1]);
insertAll(s, 'tags[+]', ['a']);

declare const fixed: { readonly byId: Readonly<Record<string, Row>>; rows: readonly Row[] };
// refused: as const
rename(s, text, 'a');
// refused: readonly
mutate(fixed, rename('byId.a', 'b'));
mutate(s, [rename('byId.a', 'b'), rename('named.a', 'b')]);
rename(s, 'size.w', 'width').size?.width;
rename(s, '**.note', 'text');
rename('user.name', 'title')(s).user.title;

// refused: as const
swap(s, 'rows[0]', text);
// refused: Set the whole member
swap(s, 'shape.kind', 'shapes[0].kind');
// refused: End its path with [?]
swap(s, 'user.name', 'rows[0].note');
// refused: must fit them all
swap('fields[0].value', 'fields[1].value')(s);
// refused: must fit them all
swap(s, 'headed[0]', 'headed[1]');
// refused: readonly
mutate(fixed, swap('rows[0]', 'rows[1]'));
mutate(s, swap('rows[0]', 'byId.a'));
swap(s, 'size.w', 'size.h');
swap(s, 'point[0]', 'point[1]');
swap(s, 'shapes[kind=circle]', 'shapes[kind=square]');
swap('rows[0].done', 'rows[1].done')(s);
export const exchange = <T>(xs: T[], a: number, b: number): T[] => swap(xs, [a], [b]);

// refused: as const
moveOnto(s, 'rows[0]', text);
// refused: End its path with [?]
moveOnto(s, 'draft', 'rows[0]');
// refused: readonly
mutate(fixed, moveOnto('rows[0]', 'rows[1]'));
mutate(s, moveOnto('rows[id=1]', 'rows[id=2]'));
moveOnto(s, 'tags[0]', 'tags[1]');
moveOnto(s, 'groups.a[0]', 'groups.b[0]');
moveOnto('rows[0]', 'rows[1]')(s);

declare const draft: { readonly note?: string; tags?: string[] };
// refused: readonly
mutate(frozen, merge({ db: { host: 'a' } }));
mutate(frozen, merge({ db: { port: 1 } }));
batch(frozen, [merge({ db: { host: 'a' } })]);
mutate(s, [merge({ status: 'open', user: { age: 1 } }), omit(['draft', 'rows[0]'])]);
mutate(draft, prune());
