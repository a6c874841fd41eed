import type { Race, Standing } from '../measure/race';
import { scalingWorkloads } from '../workloads/scaling';
import type { Table } from './table';
import { duration, memory, ratio } from './units';

function row(small: Standing, large: Standing): string[] {
  const grown = (show: (value: number) => string, from = 0, to = 0): string[] => [
    `${show(from)} → ${show(to)}`,
    from > 0 ? ratio(to / from) : '',
  ];
  return [
    small.use,
    ...grown(duration, small.time, large.time),
    ...grown(memory, small.heap?.allocated, large.heap?.allocated),
    ...grown(memory, small.heap?.peak, large.heap?.peak),
  ];
}

/** What ten times the data costs, for each function that was measured at both sizes. */
export function scalingTable(races: Race[]): Table {
  const rows = scalingWorkloads[0].entrants.flatMap((entrant) => {
    const [small, large] = scalingWorkloads.map((size) =>
      races.find(({ id }) => id === size.id)?.standings.find(({ id }) => id === entrant.id),
    );
    return small && large ? [row(small, large)] : [];
  });
  return { head: ['function', 'time', '×', 'allocated', '×', 'peak memory', '×'], rows, labels: 1 };
}
