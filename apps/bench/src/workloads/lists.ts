import { contender } from '../contenders/contender';
import { mustEqual } from './expected';
import { type Workload, workload } from './workload';

// Many writers on one list, beside the same steps by hand on one copy of it.

type Core = typeof import('@pathlens/core');
type Steps = (list: number[], count: number) => number[];

const numbers = (length: number): number[] => Array.from({ length }, (_, n) => n);

function onOneList(
  id: string,
  title: string,
  ours: (core: Core) => Steps,
  step: (copy: number[], n: number) => unknown,
): Workload {
  const byHand: Steps = (list, count) => {
    const copy = [...list];
    for (let n = 0; n < count; n++) step(copy, n);
    return copy;
  };
  const contenders = [
    contender('core', 'string', 'string', async () => ours(await import('@pathlens/core'))),
    contender('hand', 'code', 'on one copy', async () => byHand),
  ];
  const description = { id: `list-${id}`, title: `${title}, 10,000 times in 20,000`, rounds: 3 };
  return workload(description, contenders, (steps, small) => {
    const count = small ? 10 : 10_000;
    const list = numbers(count * 2);
    return {
      operations: 1,
      run: () => steps(list, count),
      verify: () => mustEqual(steps(list, count), byHand(numbers(count * 2), count), 'the list'),
    };
  });
}

export const listWorkloads: Workload[] = [
  onOneList(
    'remove',
    'Remove the last element in a batch',
    ({ batch, remove }) =>
      (list, count) =>
        batch(
          list,
          numbers(count).map(() => remove('[-1]')),
        ),
    (copy) => copy.splice(-1, 1),
  ),
  onOneList(
    'move',
    'Move the last element up in a batch',
    ({ batch, move }) =>
      (list, count) =>
        batch(
          list,
          numbers(count).map(() => move('[-1]', '[-2]')),
        ),
    (copy) => copy.splice(-1, 0, ...copy.splice(-1, 1)),
  ),
  onOneList(
    'insert',
    'Insert at the start in place',
    ({ insert, mutate }) =>
      (list, count) => {
        const copy = [...list];
        mutate(
          copy,
          numbers(count).map((n) => insert('[0]', n)),
        );
        return copy;
      },
    (copy, n) => copy.splice(0, 0, n),
  ),
];
