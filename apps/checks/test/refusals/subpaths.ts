import { get, optic, set } from '@pathlens/core';
import * as hot from '@pathlens/core/compile';
import { compile } from '@pathlens/core/compile';
import { applyPatch } from '@pathlens/core/patch';
import { omit, pick } from '@pathlens/core/tree';
import { set as lodashSet } from '@pathlens/lodash';
import { observe } from '@pathlens/proxy';
import { selectAt } from '@pathlens/redux';

type State = { size?: { w: number; h: number }; name: string };
declare const s: State;
declare const text: string;
const width = optic<State>().at('size.w');

// refused: may be missing
set(s, compile(width), 1);
// refused: may be missing
hot.set(s, 'size.w', 1);
// refused: may be missing
hot.set('size.w', 1)(s);
// refused: may be missing
hot.upsert(s, 'size.w', () => 1);
// refused: may be missing
hot.assign(s, 'size', { w: 1 });
// refused: must fit them all
hot.modify(s, '*', () => 'x');
// refused: as const
hot.remove(s, text);
// refused: may be missing
hot.operations.set(s, 'size.w', 1);
hot.set(s, 'size?.w', 1);
hot.modify(s, 'size.w', (w) => w + 1);

// refused: as const
omit(s, [text]);
// refused: as const
omit([text])(s);
export const rest: object = omit(s, ['name', 'size.w']);

// A path that cannot be written can still be read and heard, and lodash keeps its own types.
get(s, compile(width));
pick(s, [width, text]);
observe(s, { path: width, onChange: ({ value }) => value?.toFixed() });
observe(s, { path: text });
selectAt(width)(s)?.toFixed();
applyPatch(s, [{ op: 'add', path: text, value: 1 }]);
lodashSet(s, 'size.w', 1);
