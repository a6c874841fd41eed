import { beforeAll, describe, expect, test } from 'vitest';
import { buildWorker, runRound } from '../src/measure/process';
import { race } from '../src/measure/race';
import { workloads } from '../src/workloads';

const once = { milliseconds: 1, small: true, verify: true };

beforeAll(buildWorker);

describe.each(workloads)('$id', (workload) => {
  test.concurrent.each(workload.entrants)('$id gives the expected results', async ({ id }) => {
    const round = await runRound(workload.id, id, once);
    expect(round.time).toBeTypeOf('number');
    expect(round.heap !== undefined).toBe(workload.memory === true);
  });
});

test('a race interleaves its rounds, and goes on without a contender that fails', async () => {
  const [workload] = workloads;
  const pair = workload.entrants.filter(({ id }) => id === 'hand' || id === 'dlv');
  const entrants = [...pair, { id: 'dlv:unknown', form: 'string', use: 'string' } as const];
  const order: string[] = [];
  const heat = { workload, entrants, rounds: 2, milliseconds: 5 };
  const { standings, failures } = await race(heat, ({ id }) => order.push(id));

  expect(order).toEqual(['hand', 'dlv', 'dlv:unknown', 'dlv', 'hand']);
  expect(standings.map(({ id }) => id).sort()).toEqual(['dlv', 'hand']);
  expect(standings.every(({ time }) => Number.isFinite(time))).toBe(true);
  expect(failures).toEqual([
    { id: 'dlv:unknown', reason: expect.stringContaining('no contender "dlv:unknown"') },
  ]);
});
