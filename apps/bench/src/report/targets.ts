import { type Entrant, labelOf } from '../contenders/contender';
import type { Race, Standing } from '../measure/race';
import { isPeer } from './standings';
import type { Table } from './table';
import { duration, ratio } from './units';

interface Rival {
  words: string;
  includes(entrant: Entrant): boolean;
}

/** One of ours against the fastest of its rivals. The ratio is a headline figure, and has a goal. */
export interface Target {
  id: string;
  work: string;
  workload: string;
  contender: string;
  rival: Rival;
  atMost: number;
}

const peers = (words: string, test: (each: Entrant) => boolean): Rival => ({
  words,
  includes: (each) => isPeer(each) && test(each),
});
const anyPeer = peers('the fastest peer', () => true);
const stringPeer = peers('the fastest peer given a string', ({ form }) => form === 'string');
const prebuilt = peers('the fastest peer given a prebuilt path', ({ form }) => form === 'prebuilt');
const traversal = peers('the fastest peer with a traversal', ({ use }) => use === 'traversal');
const effect = peers("Effect's traversal", ({ id }) => id === 'effect');
const drafts = peers('the faster of Immer and mutative', () => true);
const toolkit = peers('Toolkit, at its fastest', () => true);
const unfrozen = peers('Toolkit without freezing', ({ id }) => id === 'toolkit:unfrozen');
const standard = peers(
  'the faster of json-p3 and jsonpath-rfc9535',
  ({ id }) => id === 'json-p3' || id === 'jsonpath',
);
const native: Rival = { words: 'a native path', includes: ({ id }) => id === 'core' };
const lodash = peers("lodash's, given a string", ({ id }) => id === 'lodash');
const plain: Rival = { words: 'the plain import', includes: ({ id }) => id === 'core' };
const byHand: Rival = { words: 'hand-written code', includes: ({ id }) => id === 'hand' };

const COMPILE = 'pathlens-compile';
const JSONPATH = 'pathlens-jsonpath';

const ROWS: [id: string, string, workload: string, contender: string, Rival, atMost: number][] = [
  ['get', '`get`', 'get', 'core', stringPeer, 0.85],
  ['set', '`set`', 'set', 'core', prebuilt, 1],
  ['getAll', '`getAll`, 10,000 rows', 'rows-read', 'core', effect, 1.25],
  ['deep', '`getAll` of `**.id`, 10,000 rows', 'rows-deep', 'core', anyPeer, 0.5],
  ['modify', '`modify`, 10,000 rows', 'rows-10k', 'core', traversal, 0.8],
  ['batch1', '`batch`, 1 write', 'batch-1', 'core', drafts, 1],
  ['batch', '`batch`, 100 writes', 'batch-100', 'core', drafts, 1],
  ['batch10k', '`batch`, 10,000 writes', 'batch-10k', 'core', drafts, 1],
  ['hotGet', '`/compile`: `get`', 'get', COMPILE, stringPeer, 0.3],
  ['hotGetPrebuilt', '`/compile`: `get`', 'get', COMPILE, prebuilt, 0.3],
  ['hotSet', '`/compile`: `set`', 'set', COMPILE, anyPeer, 0.3],
  ['hotAll', '`/compile`: `getAll`, 10,000 rows', 'rows-read', COMPILE, anyPeer, 0.5],
  ['hotAllHand', '`/compile`: `getAll`, 10,000 rows', 'rows-read', COMPILE, byHand, 1.3],
  ['hotRows', '`/compile`: `modify`, 10,000 rows', 'rows-10k', COMPILE, anyPeer, 0.5],
  ['hotRowsHand', '`/compile`: `modify`, 10,000 rows', 'rows-10k', COMPILE, byHand, 1.3],
  ['manyGet', '`/compile`: `get`, 500 hot paths', 'many-get', COMPILE, stringPeer, 0.3],
  ['manySet', '`/compile`: `set`, 500 hot paths', 'many-set', COMPILE, anyPeer, 0.3],
  ['hundredGet', '`/compile`: `get`, only 100 calls', 'hundred-get', COMPILE, plain, 1.15],
  ['hundredSet', '`/compile`: `set`, only 100 calls', 'hundred-set', COMPILE, plain, 1.15],
  ['compiledSet', '`compile(optic)`: `set`', 'set', 'core:compiled', byHand, 1.3],
  ['compiledModify', '`compile(optic)`: `modify`', 'modify', 'core:compiled', byHand, 1.5],
  [
    'compiledRows',
    '`compile(optic)`: `modify`, 10,000 rows',
    'rows-10k',
    'core:compiled',
    byHand,
    1.2,
  ],
  ['lodashGet', "`pathlens/lodash`'s `get`", 'get', 'pathlens-lodash', stringPeer, 0.67],
  ['lodashSet', "`pathlens/lodash`'s `set`", 'assign', 'pathlens-lodash', stringPeer, 0.7],
  ['lodashSetOwn', "`pathlens/lodash`'s `set`", 'assign', 'pathlens-lodash', lodash, 0.9],
  ['dispatch', 'a Redux action', 'redux', 'pathlens-redux', unfrozen, 1],
  [
    'hotDispatch',
    "a Redux action, with `/compile`'s table",
    'redux',
    'pathlens-redux:compile',
    unfrozen,
    1,
  ],
  ['reduxBatch', 'a Redux batch of 100', 'redux-batch', 'pathlens-redux', toolkit, 1.2],
  ['queryDeep', 'JSONPath read of `$..id`', 'jsonpath-deep', JSONPATH, standard, 0.5],
  ['queryFilter', 'JSONPath read with a filter', 'jsonpath-filter', JSONPATH, standard, 0.5],
  ['writeDeep', 'JSONPath write at `$..id`', 'jsonpath-deep-write', JSONPATH, native, 2],
  ['writeFilter', 'JSONPath write with a filter', 'jsonpath-filter-write', JSONPATH, native, 2],
  ['types', 'type-checking 200 paths, after loading', 'types-alone', 'core', anyPeer, 1],
];

export const targets: Target[] = ROWS.map(([id, work, workload, contender, rival, atMost]) => ({
  id,
  work,
  workload,
  contender,
  rival,
  atMost,
}));

export const isInHeadline = (workload: string, entrant: Entrant): boolean =>
  targets.some(
    (each) =>
      each.workload === workload && (each.contender === entrant.id || each.rival.includes(entrant)),
  );

/** The two sides of a target, if both were measured. */
export function sidesOf(target: Target, races: Race[]): [Standing, Standing] | undefined {
  const standings = races.find(({ id }) => id === target.workload)?.standings ?? [];
  const ours = standings.find(({ id }) => id === target.contender);
  const theirs = standings.find(target.rival.includes);
  return ours && theirs && [ours, theirs];
}

/** The verdict is on the exact figure, so a narrow miss that prints as the limit is still a miss. */
export const verdict = (met: boolean): string => (met ? 'met' : 'missed');

export function targetsTable(races: Race[]): Table {
  const rows = targets.flatMap((target) => {
    const [ours, theirs] = sidesOf(target, races) ?? [];
    if (!ours || !theirs) return [];
    const measured = ours.time / theirs.time;
    const figures = [duration(ours.time), duration(theirs.time), ratio(measured)];
    const limit = [ratio(target.atMost), verdict(measured <= target.atMost)];
    return [[target.work, labelOf(theirs), ...figures, ...limit]];
  });
  const head = ['work', 'against', 'ours', 'theirs', 'ratio', 'at most', 'result'];
  return { head, rows, labels: 2 };
}
