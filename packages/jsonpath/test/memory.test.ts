import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { jsonPath, query } from '../src';

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');

function megabytesInUse() {
  collect();
  return process.memoryUsage().heapUsed / 1e6;
}

test.each([
  ['query', (text) => query({}, text)],
  ['jsonPath', jsonPath],
  ['a pattern in the data', (text) => query([text], '$[?match(@, @)]')],
])('the cache of %s does not keep the large text that it was cut from', (_, use) => {
  const before = megabytesInUse();
  for (let round = 0; round < 40; round++) {
    const text = `$.a_rather_long_name_${round}`;
    use(`${text}${' '.repeat(1e6)}`.slice(0, text.length));
  }
  expect(megabytesInUse() - before).toBeLessThan(10);
});
