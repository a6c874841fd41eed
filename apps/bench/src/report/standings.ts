import { type Entrant, labelOf, libraryOf } from '../contenders/contender';
import type { Race, Standing } from '../measure/race';
import type { Table } from './table';
import { count, duration, memory, percent, ratio } from './units';

type Column = [heading: string, cell: (standing: Standing) => string | undefined];

export const isOurs = (entrant: Entrant): boolean => libraryOf(entrant).role === 'ours';
export const isPeer = (entrant: Entrant): boolean => libraryOf(entrant).role === 'peer';

/** A workload's results. `forTuning` adds the ids that select contenders, and the lower quartile. */
export function standingsTable({ standings }: Race, forTuning = false): Table {
  const peer = standings.find(isPeer);
  const hand = standings.find(({ id }) => id === 'hand');
  const all: Column[] = [
    ['id', ({ id }) => (forTuning ? id : undefined)],
    ['contender', (each) => (isOurs(each) ? `**${labelOf(each)}**` : labelOf(each))],
    ['time', ({ time }) => duration(time)],
    ['spread', ({ spread }) => (spread === undefined ? 'one round' : percent(spread))],
    ['÷ fastest peer', ({ time }) => peer && ratio(time / peer.time)],
    ['÷ hand-written', ({ time }) => hand && ratio(time / hand.time)],
    ['peak memory', ({ heap }) => heap && memory(heap.peak)],
    ['instantiations', ({ instantiations: n }) => (n === undefined ? undefined : count(n))],
    ['lower quartile', ({ quartile }) => (forTuning ? duration(quartile) : undefined)],
  ];
  const columns = all.filter(([, cell]) => standings.some(cell));
  return {
    head: columns.map(([heading]) => heading),
    rows: standings.map((each) => columns.map(([, cell]) => cell(each) ?? '')),
    labels: forTuning ? 2 : 1,
  };
}
