import { afterEach, expect, test, vi } from 'vitest';
import { connect } from '../src/workers/remote';

afterEach(() => void vi.useRealTimers());

/** A connection whose workers answer only when the test makes them. */
function connection() {
  vi.useFakeTimers();
  const workers = [];
  const ended = vi.fn();
  function start() {
    workers.push({ postMessage: vi.fn(), terminate: vi.fn() });
    return workers.at(-1);
  }
  return { ...connect('The tool', { start, ended }), workers, ended };
}

test('a worker that never answers is ended, and the next request gets a new one', async () => {
  const { ask, workers, ended } = connection();
  const first = ask('work', 1);
  workers[0].onmessage({ data: 'loaded' });
  vi.advanceTimersByTime(30_000);
  await expect(first).rejects.toThrow('The tool was stopped after 30 seconds');
  expect(workers[0].terminate).toHaveBeenCalledOnce();
  expect(ended).toHaveBeenCalledOnce();

  const second = ask('work', 2);
  workers[1].onmessage({ data: { value: 4 } });
  expect(await second).toBe(4);
});

test('neither the download nor the wait behind other requests counts as work', async () => {
  const { ask, workers } = connection();
  const answers = Promise.all([ask('work', 1), ask('work', 2)]);
  vi.advanceTimersByTime(120_000);
  for (const data of ['loaded', { value: 'a' }, { value: 'b' }]) {
    workers[0].onmessage({ data });
    vi.advanceTimersByTime(29_000);
  }
  expect(await answers).toEqual(['a', 'b']);
  expect(workers[0].terminate).not.toHaveBeenCalled();
});
