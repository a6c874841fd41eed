import { pipe } from 'fp-ts/function';
import { batch } from '../../../src';
import { merge } from '../../../src/tree';
import { row, type State, s } from '../data';

// refused: UseAssocToAddAKey
merge(s, { user: { nmae: 'x' } });
// refused: UseAssocToAddAKey
merge(s, { user: { name: 'x' }, usre: 1 });
// refused: UseAssocToAddAKey
merge(s, { prefs: { font: { szie: 1 } } }, { arrays: 'concat' });
// refused: UseAssocToAddAKey
merge(s, { byId: { a: { dnoe: true } } });
// refused: UseAssocToAddAKey
pipe(s, merge({ user: { nmae: 'x' } }));
// refused: UseAssocToAddAKey
batch(s, [merge({ user: { nmae: 'x' } })]);

export const same: State = merge(s, { status: 'open', user: { name: 'x' }, rows: [row] });
export const piped: State = pipe(s, merge({ status: 'open', counts: { a: 1 } }));
export const retyped: string = merge(s, { user: { age: 'old' } }).user.age;
const more = { theme: 'dark' };
export const added: string = merge(s, more).theme;
merge(s, { extra: { anything: 1 }, owner: null, shape: { radius: 1 } });
merge({}, { a: 1 });
merge({ a: 1 }, { a: 2, b: 3 }, { keys: 'existing' });
export const filled: number = merge({ a: 1 }, { b: 3 }, { keys: 'missing' }).b;
merge(s as unknown, { a: 1 });
merge({ a: 1 })({ a: 2 });
export const update = (patch: Partial<State>): State => merge(s, patch);
