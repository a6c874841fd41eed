import { labelOf } from '../contenders/contender';
import type { Race, Standing } from '../measure/race';
import { isPeer } from './standings';
import type { Table } from './table';
import { duration } from './units';

interface Rival {
  words: string;
  includes(standing: Standing): boolean;
}

type Target = [work: string, workload: string, contender: string, rival: Rival, atMost: number];

const anyPeer: Rival = { words: 'fastest peer', includes: isPeer };
const stringPeer: Rival = {
  words: 'fastest peer given a string',
  includes: (each) => isPeer(each) && each.form === 'string',
};
const prebuiltPeer: Rival = {
  words: 'fastest peer given a prebuilt path',
  includes: (each) => isPeer(each) && each.form === 'prebuilt',
};
const traversalPeer: Rival = {
  words: 'fastest peer with a traversal',
  includes: (each) => isPeer(each) && each.use === 'traversal',
};
const byHand: Rival = { words: 'code for that one path', includes: ({ id }) => id === 'hand' };

export const targets: Target[] = [
  ['lodash package `get`, string path', 'get', 'pathlens-lodash', stringPeer, 0.67],
  ['lodash package `set`, string path', 'assign', 'pathlens-lodash', stringPeer, 0.5],
  ['core `get`, string path', 'get', 'core', stringPeer, 0.8],
  ['core `set`, string path', 'set', 'core', prebuiltPeer, 1],
  ['core `modify`, 10,000 rows', 'rows-10k', 'core', traversalPeer, 0.67],
  ['core `modify`, 10,000 rows', 'rows-10k', 'core', anyPeer, 0.67],
  ['compiled `set`', 'set', 'core:compiled', byHand, 1.3],
  ['compiled `modify`, 10,000 rows', 'rows-10k', 'core:compiled', byHand, 1.2],
  ['type-checking 200 paths', 'types', 'core', anyPeer, 1],
];

export const verdict = (met: boolean): string => (met ? 'met' : '**missed**');

/** The targets for which both sides were measured. */
export function targetsTable(races: Race[]): Table {
  const rows = targets.flatMap(([work, workload, contender, rival, atMost]) => {
    const standings = races.find(({ id }) => id === workload)?.standings ?? [];
    const ours = standings.find(({ id }) => id === contender);
    const theirs = standings.find(rival.includes);
    if (!ours || !theirs) return [];
    // Rounding up keeps a narrow miss from printing as the limit itself.
    const measured = Math.ceil((ours.time * 100) / theirs.time) / 100;
    const figures = [duration(ours.time), duration(theirs.time), measured.toFixed(2)];
    const against = `${rival.words} (${labelOf(theirs)})`;
    return [[work, against, ...figures, atMost.toFixed(2), verdict(measured <= atMost)]];
  });
  const head = ['work', 'against', 'ours', 'theirs', 'ratio', 'at most', 'result'];
  return { head, rows, labels: 2 };
}
