import { get, optic, set } from '@pathlens/core';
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

// refused: A parent may be missing
set(s, compile(width), 1);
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
