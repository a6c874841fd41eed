import { labelOf } from '../contenders/contender';
import type { Race, Standing } from '../measure/race';
import { isOurs, isPeer } from './standings';
import type { Table } from './table';
import { ratio } from './units';

const NAMED = 3;

function winners(ours: Standing, peers: Standing[], cost: (each: Standing) => number): string {
  const ahead = peers.filter((peer) => cost(peer) < cost(ours)).sort((a, b) => cost(a) - cost(b));
  const named = ahead
    .slice(0, NAMED)
    .map((peer) => `${labelOf(peer)} (${ratio(cost(ours) / cost(peer))})`);
  return [...named, ...(ahead.length > NAMED ? [`${ahead.length - NAMED} more`] : [])].join('; ');
}

/** Every case in which a peer took less time, or less memory, than one of ours. */
export function lossesTable(races: Race[]): Table {
  const rows = races.flatMap(({ title, standings }) => {
    const peers = standings.filter(isPeer);
    return standings.filter(isOurs).flatMap((ours) => [
      [title, labelOf(ours), winners(ours, peers, ({ time }) => time)],
      [`${title}: memory`, labelOf(ours), winners(ours, peers, ({ heap }) => heap?.peak ?? 0)],
    ]);
  });
  return {
    head: ['workload', 'ours', 'peers ahead of it (ours ÷ theirs)'],
    rows: rows.filter(([, , ahead]) => ahead),
    labels: 3,
  };
}
