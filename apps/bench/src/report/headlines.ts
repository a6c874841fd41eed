import type { Race } from '../measure/race';
import type { Table } from './table';
import { sidesOf, targets } from './targets';
import { ratio } from './units';

/** Each target's ratio, as it is printed. */
export type Headlines = Record<string, string>;

export function headlinesOf(races: Race[]): Headlines {
  return Object.fromEntries(
    targets.flatMap((target) => {
      const sides = sidesOf(target, races);
      if (!sides) return [];
      const measured = sides[0].time / sides[1].time;
      return [[target.id, ratio(measured) + (measured <= target.atMost ? '' : ' (missed)')]];
    }),
  );
}

/** A column for each engine. */
export function headlinesTable(engines: Record<string, Headlines>): Table {
  return {
    head: ['work', 'against', 'goal', ...Object.keys(engines)],
    rows: targets.map(({ id, work, rival, atMost }) => [
      work,
      rival.words,
      ratio(atMost),
      ...Object.values(engines).map((figures) => figures[id] ?? ''),
    ]),
    labels: 2,
  };
}
