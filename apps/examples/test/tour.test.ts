import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

test('the tour prints each call with its result, and only the errors that it means to', () => {
  const output = execFileSync(process.execPath, ['dist/tour.js'], { encoding: 'utf8' });
  expect(output).toContain(`get(repo, "core.engines.node")\n  => '>=20'`);
  expect(output).toContain('=> List [ "@pathlens/core", "@PATHLENS/EFFECT"');
  expect(output).toContain('=> { todos: [ { id: 1, done: true } ] }');
  expect(output).toContain('=> { db: { port: 5432 } }');
  expect(output.match(/PathError \w+/g)).toEqual(['PathError syntax', 'PathError missing']);
});
