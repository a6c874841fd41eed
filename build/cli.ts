import { execSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { assemble } from './assemble';
import { addToChangelog, pendingNotes } from './changelog';
import { packAll } from './pack';
import { manifestIn, root } from './packages';
import { prepare } from './prepare';

const commands: Record<string, () => unknown> = {
  prepare,
  assemble: () => assemble(root),
  pack() {
    const tarballs = Object.values(packAll(join(root, 'tarballs')));
    for (const file of tarballs) console.log(relative(root, file));
  },
  bump() {
    const notes = pendingNotes(root);
    if (!notes.length) throw new Error('There is no changeset to release.');
    execSync('changeset version', { cwd: root, stdio: 'inherit' });
    // Changesets versions only the workspace's packages, and the root takes their version.
    const { version } = manifestIn(join(root, 'packages/core'));
    writeFileSync(
      join(root, 'package.json'),
      `${JSON.stringify({ ...manifestIn(root), version }, null, 2)}\n`,
    );
    addToChangelog(root, version, notes);
  },
};

await commands[process.argv[2]]();
