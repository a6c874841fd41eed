import { expect, test } from 'vitest';
import { contender } from '../src/contenders/contender';
import { writing } from '../src/workloads/batches';

function inPlace(state, ids, value) {
  for (const id of ids) state.byId[id].n = value;
  return state;
}
const copying = (state, ids, value) => inPlace(structuredClone(state), ids, value);
const copyingOnce = (state, ids, value) => (value === 1 ? copying : inPlace)(state, ids, value);

async function verifyAfter(passes, update) {
  const contenders = [contender('hand', 'code', 'test', async () => update)];
  const job = await writing('test', 'Test', contenders, 2, 4).start('hand', true);
  for (let pass = 0; pass < passes; pass++) job.run();
  job.verify();
}

test.each([1, 3])('after %i passes, only a contender that always copies passes', async (passes) => {
  await verifyAfter(passes, copying);
  for (const wrong of [inPlace, copyingOnce, (state) => state]) {
    await expect(verifyAfter(passes, wrong)).rejects.toThrow('Unequal results');
  }
});
