import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { manifestIn, packages, root } from '../../../build/packages';
import { repositoryFiles } from '../src/repository';
import { scratch } from '../src/scratch';

test('a bump moves every published package together, and adds to the one changelog', async () => {
  const copy = scratch();
  onTestFinished(copy.remove);
  for (const file of repositoryFiles([
    '*package.json',
    'pnpm-workspace.yaml',
    '.changeset/config.json',
    'build',
  ])) {
    copy.write({ [file]: readFileSync(join(root, file), 'utf8') });
  }
  copy.write({ '.changeset/fix.md': "---\n'@pathlens/core': patch\n---\n\nFix a thing.\n" });
  copy.write({ 'CHANGELOG.md': '# Changelog\n\n## 0.0.1\n\n### New\n\nA thing.\n' });
  symlinkSync(join(root, 'node_modules'), join(copy.folder, 'node_modules'), 'junction');
  await copy.run('git init -q && npm run bump');

  const next = manifestIn(root).version.replace(/\d+$/, (patch) => `${+patch + 1}`);
  const folders = ['.', ...packages.map((name) => `packages/${name}`)];
  expect(folders.map((folder) => manifestIn(join(copy.folder, folder)).version)).toEqual(
    folders.map(() => next),
  );
  expect(readFileSync(join(copy.folder, 'CHANGELOG.md'), 'utf8')).toBe(
    `# Changelog\n\n## ${next}\n\nFix a thing.\n\n## 0.0.1\n\n### New\n\nA thing.\n`,
  );
});
