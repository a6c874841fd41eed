import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, it } from 'vitest';
import { observe } from '../src';
import { record } from './record';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

/** The megabytes that are still in use after a job. */
async function keptBy(job) {
  const used = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    collect();
    return process.memoryUsage().heapUsed / 1e6;
  };
  const before = await used();
  job();
  return (await used()) - before;
}

const onChange = () => {};

it('forgets a row that was dropped after its listener was aborted, or before', async () => {
  const { view, keys, changes } = record({ owner: { n: 0 }, row: {} });
  const kept = await keptBy(() => {
    for (let round = 0; round < 10_000; round++) {
      const stop = new AbortController();
      observe(view.row, { onChange, signal: stop.signal });
      if (round % 2) stop.abort();
      view.row = { owner: view.owner, cells: Array(20).fill(round) };
      stop.abort();
      changes.length = 0;
    }
  });
  view.owner.n++;
  expect([kept < 2, keys()]).toEqual([true, [['owner', 'n']]]);
});

it.each([['a signal each'], ['one signal']])(
  'forgets aborted listeners on paths that nothing writes, with %s',
  async (signals) => {
    const { view, keys } = record({ byId: {} });
    const kept = await keptBy(() => {
      const all = new AbortController();
      for (let id = 0; id < 10_000; id++) {
        const stop = signals === 'one signal' ? all : new AbortController();
        observe(view, { path: ['byId', `id${id}`, 'name'], onChange, signal: stop.signal });
        if (stop !== all) stop.abort();
      }
      all.abort();
    });
    view.byId.a = 1;
    expect([kept < 2, keys()]).toEqual([true, [['byId', 'a']]]);
  },
);

it('lets data go whose signal is never aborted', async () => {
  const { signal } = new AbortController();
  const kept = await keptBy(() => {
    for (let round = 0; round < 100; round++) observe(Array(100_000).fill(0), { onChange, signal });
  });
  expect([kept < 2, signal.aborted]).toEqual([true, false]);
});

it('hears again after the last listener was aborted, also by a plain flag', () => {
  const signal = { aborted: false };
  const heard = [];
  const view = observe({ a: { n: 0 } }, { onChange: ({ value }) => heard.push(value), signal });
  const { a } = view;
  a.n = 1;
  signal.aborted = true;
  a.n = 2;
  const { keys } = record(view);
  a.n = 3;
  expect([heard, keys()]).toEqual([[1], [['a', 'n']]]);
});
