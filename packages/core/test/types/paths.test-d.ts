import { expectTypeOf, test } from 'vitest';
import {
  entries,
  type FocusAt,
  first,
  get,
  getAll,
  getOr,
  getOrThrow,
  has,
  modify,
  modifyAsync,
  must,
  optic,
  type Path,
  quote,
  reduce,
  remove,
  set,
  type Target,
  unchecked,
  upsert,
  type ValidPath,
  type ValidWrite,
  type ValueAt,
  type WriteAt,
} from '../../src';
import { type Circle, type Square, type State, state, type Tree, type User } from './state';

declare const text: string;
declare const index: number;

test('a focus that is always there has its declared type', () => {
  expectTypeOf(get(state, '')).toEqualTypeOf<State>();
  expectTypeOf(get(state, 'user.address.city')).toEqualTypeOf<string>();
  expectTypeOf(get(state, 'user[address][ zip ]')).toEqualTypeOf<number | null>();
  expectTypeOf(get(state, '["x.y"].unit price')).toEqualTypeOf<number>();
  expectTypeOf(get(state, 'pair[0]')).toEqualTypeOf<string>();
  expectTypeOf(get(state, 'pair.1')).toEqualTypeOf<number>();
  expectTypeOf(get(state, 'pair[-1]')).toEqualTypeOf<number>();
  expectTypeOf(get(state, 'users.length')).toEqualTypeOf<number>();
  expectTypeOf(get(state, 'shape.label')).toEqualTypeOf<string>();
  expectTypeOf(get(state, 'user?.name')).toEqualTypeOf<string>();
});

test('get adds undefined where the focus can be absent', () => {
  expectTypeOf(get(state, 'users[0].name')).toEqualTypeOf<string | undefined>();
  expectTypeOf(get(state, 'frozen.[-1].id')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, 'byId.ada.id')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, 'byId[7].id')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, 'byNumber.7.id')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, 'lookup.ada.id')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, 'ranks.1')).toEqualTypeOf<string | undefined>();
  expectTypeOf(get(state, 'bytes[0]')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, 'maybe.deep.n')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, 'nullable?.n')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, 'shape.radius')).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, 'tree.next.kids[0].next.next')).toEqualTypeOf<Tree | undefined>();
});

test('the other reads', () => {
  expectTypeOf(getOr(state, 'user.address.zip', text)).toEqualTypeOf<number | string>();
  set(state, 'mode', getOr({} as Partial<State>, 'mode', 'dark'));
  expectTypeOf(getOrThrow(state, 'users[0].id')).toEqualTypeOf<number>();
  expectTypeOf(first(state, 'users[*].id')).toEqualTypeOf<number | undefined>();
  expectTypeOf(has(state, 'users[*].nick')).toEqualTypeOf<boolean>();
  expectTypeOf(entries(state, 'users[*].id')).toEqualTypeOf<[unknown[], number][]>();
  expectTypeOf(reduce(state, 'users[*].id', 0, (sum, id) => sum + id)).toEqualTypeOf<number>();
});

test('traversals', () => {
  expectTypeOf(getAll(state, 'users[*].address.city')).toEqualTypeOf<string[]>();
  expectTypeOf(getAll(state, 'byId.*.id')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(state, 'lookup[*].id')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(state, 'tags[*]')).toEqualTypeOf<string[]>();
  expectTypeOf(getAll(state, 'users[1:-1].id')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(state, 'flags.tmp_*')).toEqualTypeOf<(number | string)[]>();
  expectTypeOf(getAll(state, 'byId.a*.id')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(state, '**.id')).toEqualTypeOf<unknown[]>();
  // @ts-expect-error: no one focus
  get(state, 'users[*].id');
  // @ts-expect-error: no one focus
  getOr(state, 'users[id=1]', 0);
  // @ts-expect-error: no one focus
  getOrThrow(state, '**');
  // @ts-expect-error: an object has no slices
  getAll(state, 'user[1:]');
});

test('filters narrow, and must fit', () => {
  expectTypeOf(getAll(state, 'shapes[kind="circle"]')).toEqualTypeOf<Circle[]>();
  expectTypeOf(getAll(state, 'shapes[kind=circle].radius')).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(state, 'shapes[kind != circle]')).toEqualTypeOf<Square[]>();
  expectTypeOf(getAll(state, 'shapes[side>=2]')).toEqualTypeOf<Square[]>();
  expectTypeOf(getAll(state, 'users[active=true]')).toEqualTypeOf<User[]>();
  expectTypeOf(getAll(state, 'users[address.zip=null]')).toEqualTypeOf<User[]>();
  expectTypeOf(getAll(state, 'users[id!=9.50]')).toEqualTypeOf<User[]>();
  expectTypeOf(getAll([] as { id: string & { brand: 1 }; n: 1 }[], '[id=a].n')).toEqualTypeOf<
    1[]
  >();
  expectTypeOf(getAll([] as { id: number & { brand: 1 }; n: 1 }[], '[id=7].n')).toEqualTypeOf<
    1[]
  >();
  // @ts-expect-error: no such kind
  getAll(state, 'shapes[kind="oval"]');
  // @ts-expect-error: id is a number
  getAll(state, 'users[id="3"]');
  // @ts-expect-error: no such key
  getAll(state, 'users[idd=3]');
  // @ts-expect-error: booleans have no order
  getAll(state, 'users[active>true]');
  // @ts-expect-error: narrowed to circles
  getAll(state, 'shapes[kind=circle].side');
});

test('a typo is an error that lists the valid next keys', () => {
  expectTypeOf<ValidPath<State, 'user.address.ctiy'>>().toEqualTypeOf<
    'user.address.city' | 'user.address.zip'
  >();
  expectTypeOf<ValidPath<State, 'maybe?.dep.n'>>().toEqualTypeOf<'maybe?.deep'>();
  // @ts-expect-error: typo
  get(state, 'user.nmae');
  // @ts-expect-error: a string has no children
  get(state, 'user.name.length');
  // @ts-expect-error: a method is no focus
  get(state, 'users.map');
  // @ts-expect-error: past a tuple's end
  get(state, 'pair[2]');
  // @ts-expect-error: the Map has number keys
  get(state, 'ranks.top');
});

test('writes take the declared type of the last step and return the source type', () => {
  expectTypeOf(set(state, 'users[0]!.name', 'Ada')).toEqualTypeOf<State>();
  expectTypeOf(set(state, 'mode', 'dark')).toEqualTypeOf<State>();
  expectTypeOf(set(state, 'tags[+]', 'red')).toEqualTypeOf<State>();
  expectTypeOf(modify(state, 'mode', () => 'dark')).toEqualTypeOf<State>();
  expectTypeOf(modifyAsync(state, 'users[*].id', async (id) => id + 1)).toEqualTypeOf<
    Promise<State>
  >();
  modify(state, 'maybe.deep.n', (n, key) => {
    expectTypeOf([n, key] as const).toEqualTypeOf<readonly [number, 'n']>();
    return n;
  });
  modify(state, 'shape', () => ({ kind: 'circle', radius: 1, label: '' }));
  modifyAsync(state, 'mode', async () => 'dark' as const);
  modify(state, 'users[*]', (user, key) => ({ ...user, id: key }));
  modify(state, 'user.nick', (nick) => {
    expectTypeOf(nick).toEqualTypeOf<string | undefined>();
    return nick;
  });
  upsert(state, 'byId.x?.id', (id) => {
    expectTypeOf(id).toEqualTypeOf<number | undefined>();
    return id ?? 0;
  });
  // @ts-expect-error: wrong value
  set(state, 'mode', 'dim');
  // @ts-expect-error: the element can be absent, but its name cannot be undefined
  set(state, 'users[0]!.name', undefined);
  // @ts-expect-error: wrong result
  modify(state, 'user.id', (id) => `${id}`);
});

test('remove drops a required key, or makes it optional', () => {
  const data = { a: 1, rows: [{ id: 1, pin: 2 }], byId: {} as Record<string, { pin: 1 }> };
  expectTypeOf(remove({ a: 1, b: { c: 1, d: 2 } }, 'b.c')).toEqualTypeOf<{
    a: number;
    b: { d: number };
  }>();
  expectTypeOf(remove(data, 'rows[*].pin').rows).toEqualTypeOf<{ id: number }[]>();
  type Some = { id: number; pin?: number }[];
  expectTypeOf(remove(data, 'rows[0].pin').rows).toEqualTypeOf<Some>();
  expectTypeOf(remove(data, 'rows[1:].pin').rows).toEqualTypeOf<Some>();
  expectTypeOf(remove(data, 'rows[id=1].pin').rows).toEqualTypeOf<Some>();
  expectTypeOf(remove(data, 'r*[*].pin').rows).toEqualTypeOf<Some>();
  expectTypeOf(remove(data, 'byId.x.pin').byId).toEqualTypeOf<{ [key: string]: { pin?: 1 } }>();
  expectTypeOf(remove(state, 'flags.tmp_*').flags).toEqualTypeOf<{
    tmp_a?: number;
    tmp_b?: string;
    id: boolean;
  }>();
  expectTypeOf(remove(state, 'pair[0]').pair).toEqualTypeOf<(string | number)[]>();
  expectTypeOf(remove(state, 'users[active=true]')).toEqualTypeOf<State>();
  expectTypeOf(remove(state, 'users[*].nick')).toEqualTypeOf<State>();
  expectTypeOf(remove(state, 'byId.ada')).toEqualTypeOf<State>();
  expectTypeOf(remove(state, ['lookup', text])).toEqualTypeOf<State>();
  expectTypeOf(remove(state, 'maybe')).toEqualTypeOf<State>();
  expectTypeOf(remove(state, '**.id')).toEqualTypeOf<State>();
  expectTypeOf(remove(state, unchecked(text))).toEqualTypeOf<State>();
});

test('what is not known reads as unknown', () => {
  expectTypeOf(get(state, text)).toBeUnknown();
  expectTypeOf(get(state, text as Path)).toBeUnknown();
  expectTypeOf(getAll(state, text as Target)).toEqualTypeOf<unknown[]>();
  expectTypeOf(set(state, unchecked([text]), 1)).toEqualTypeOf<State>();
  expectTypeOf(get(state, [] as string[])).toBeUnknown();
  expectTypeOf(get(state, optic().at(text))).toBeUnknown();
  expectTypeOf(set(state, unchecked(text), 1)).toEqualTypeOf<State>();
  expectTypeOf(set(state, optic().at(text), 1)).toEqualTypeOf<State>();
  expectTypeOf(get(0 as unknown, 'a.b[0]')).toBeUnknown();
  expectTypeOf(get(JSON.parse('1'), 'a.b[0]')).toBeUnknown();
  expectTypeOf(get({} as object, 'a.b')).toBeUnknown();
  expectTypeOf(getAll({}, 'a[id=1][1:].b')).toEqualTypeOf<unknown[]>();
  expectTypeOf(set({}, 'tags[+]', 'red')).toBeObject();
});

test('template holes', () => {
  expectTypeOf(get(state, `users[${index}].id`)).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, `users.${index}.id`)).toEqualTypeOf<number | undefined>();
  expectTypeOf(quote(text)).toExtend<`"${string}"`>();
  expectTypeOf(getAll(state, `users[name=${quote(text)}].id`)).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(state, `users[id=${quote(index)}].id`)).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(state, `users[active=${quote(index > 0)}].id`)).toEqualTypeOf<number[]>();
  expectTypeOf(getAll(state, `users[${index}:].id`)).toEqualTypeOf<number[]>();
  expectTypeOf(get(state, `byId[${quote(text)}].id`)).toEqualTypeOf<number | undefined>();
  // @ts-expect-error: unquoted hole
  get(state, `byId.${text}.id`);
  // @ts-expect-error: unquoted hole
  get(state, `byId[${text}]`);
  // @ts-expect-error: unquoted hole
  get(state, `byId.user_${text}`);
  // @ts-expect-error: unquoted hole
  getAll(state, `users[name=${text}]`);
  // @ts-expect-error: typo after a hole
  get(state, `users[${index}].idd`);
});

test('key arrays', () => {
  const secret = Symbol();
  expectTypeOf(get(state, [])).toEqualTypeOf<State>();
  expectTypeOf(get(state, ['user', 'id'])).toEqualTypeOf<number>();
  expectTypeOf(get(state, ['users', index, 'id'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, ['byId', text, 'id'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(get(state, ['byNumber', text, 'id'])).toEqualTypeOf<number | undefined>();
  expectTypeOf(get({ [secret]: 1 }, [secret])).toEqualTypeOf<number>();
  expectTypeOf(get(new Map<Date, 1>(), [new Date()])).toEqualTypeOf<1 | undefined>();
  // @ts-expect-error: typo
  get(state, ['byId', text, 'idd']);
  // @ts-expect-error: wrong value
  set(state, ['byId', must(text), 'id'], 'one');
});

test("users' generic functions pass paths along", () => {
  const read = <S, P extends string>(source: S, path: ValidPath<S, P>): ValueAt<S, P> =>
    get(source, path);
  const write = <P extends string>(path: ValidWrite<State, P>, value: WriteAt<State, P>): State =>
    set(state, path, value);
  expectTypeOf(read(state, 'users[0].id')).toEqualTypeOf<number | undefined>();
  expectTypeOf(write('user.id', 1)).toEqualTypeOf<State>();
  // @ts-expect-error: typo
  read(state, 'usr');
  // @ts-expect-error: wrong value
  write('user.id', 'one');
});

test('the fast path for dotted keys agrees with the parser', () => {
  // A leading `?.` changes no type here, and sends a path through the parser.
  type Differing<P> = P extends string
    ? [ValueAt<State, P>, FocusAt<State, P>] extends [
        ValueAt<State, `?.${P}`>,
        FocusAt<State, `?.${P}`>,
      ]
      ? [ValueAt<State, `?.${P}`>] extends [ValueAt<State, P>]
        ? never
        : P
      : P
    : never;
  type Keys = keyof State | keyof User | 'length' | '0' | 'deep' | 'radius' | 'next';
  expectTypeOf<Differing<Keys | `${Keys}.${Keys}`>>().toBeNever();
  expectTypeOf(get(state, 'user.name' as string & { brand: 'path' })).toBeUnknown();
});
