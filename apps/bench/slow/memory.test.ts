import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** The megabytes that stay in use after each half million paths, of which every 400th runs often. */
const SCRIPT = `
  import { get } from '@pathlens/core/compile';
  const data = { rows: [] };
  const kept = [];
  for (let i = 1; i <= 1e6; i++) {
    const path = 'rows[' + i + '].n';
    for (let calls = i % 400 ? 1 : 3100; calls--; ) get(data, path);
    if (i % 5e5) continue;
    for (let round = 0; round < 3; round++) gc();
    kept.push(process.memoryUsage().heapUsed / 1e6);
  }
  console.log(JSON.stringify(kept));`;

test('a million different paths stay within a fixed amount of memory', () => {
  const flags = ['--expose-gc', '--input-type=module', '-e', SCRIPT];
  const [afterHalf, afterAll] = JSON.parse(execFileSync(process.execPath, flags));
  expect(afterHalf).toBeLessThan(40);
  expect(afterAll - afterHalf).toBeLessThan(2);
});
