import { expect, test } from 'vitest';
import { verify } from '../src/measure/verify';

const copying = (data) => () => ({ ...data, n: 1 });
const inPlace = (data) => () => Object.assign(data, { n: 1 });
const idle = (data) => () => data;

const check = (ours, peer, mutates = false) =>
  verify({ name: '', covers: [], data: () => ({ n: 0 }), ours, peers: { peer }, mutates }, 1);

test('contenders that do the same pass', async () => {
  await expect(check(copying, copying)).resolves.toBeUndefined();
  await expect(check(inPlace, inPlace, true)).resolves.toBeUndefined();
});

test.each([
  ['a write that does nothing', idle, copying, false, 'peer gave another result'],
  ['a write in place among copying ones', inPlace, copying, false, 'pathlens changed its input'],
  ['a copying write among those in place', inPlace, copying, true, 'peer gave another result'],
  ['a call with no result', () => () => {}, () => () => {}, false, 'nothing to compare'],
])('%s is refused', async (_, ours, peer, mutates, message) => {
  await expect(check(ours, peer, mutates)).rejects.toThrow(message);
});
