import { expect, test } from 'vitest';
import { planOf } from '../src/plan';
import { workloads } from '../src/workloads';

const selected = (line) =>
  planOf(line.split(' ')).heats.map(({ workload, entrants }) => [
    workload.id,
    ...entrants.map(({ id }) => id),
  ]);

test.each([[[]], [['--']]])('no arguments run everything: %j', (args) => {
  const { heats, sizes, full } = planOf(args);
  expect([heats.length, sizes, full]).toEqual([workloads.length, true, true]);
});

test.each(['get', 'size', '--only core', '--rounds 1', '--ms 5'])('%s is a partial run', (line) => {
  expect(planOf(line.split(' ')).full).toBe(false);
});

test('an engine alone runs both sides of the headline rows there', () => {
  const { heats, headlines, full } = planOf(['--engine', process.execPath]);
  expect([headlines, full, heats[0].engine]).toEqual([true, false, process.execPath]);
  expect(selected(`--engine ${process.execPath}`)).toContainEqual([
    'redux',
    'pathlens-redux',
    'pathlens-redux:compile',
    'toolkit:unfrozen',
  ]);
});

test('names select families of workloads and of contenders', () => {
  expect(selected('get --only lodash,core:')).toEqual([['get', 'core', 'lodash', 'lodash:keys']]);
  expect(selected('hot --only hand')).toEqual([
    ['hot-get', 'hand'],
    ['hot-set', 'hand'],
  ]);
  expect(selected('rows-10k --only effect:map')).toEqual([['rows-10k', 'effect:map']]);
  expect(selected('size')).toEqual([]);
});

test.each([
  ['gte', 'no workload "gte"'],
  ['get --only dset', 'no contender "dset"'],
  ['--rounds 0', '--rounds takes a positive whole number'],
  ['--ms soon', '--ms takes a positive whole number'],
  ['--engine /no/such/bun', 'no engine at'],
  ['--fast', '--fast'],
])('%s is refused', (line, message) => {
  expect(() => planOf(line.split(' '))).toThrow(message);
});
