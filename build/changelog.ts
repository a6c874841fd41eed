import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

// Changesets would write a changelog for each package. All share one version, so users get one.

/** The text of each changeset that is waiting, without its list of packages. */
export function pendingNotes(root: string): string[] {
  const folder = join(root, '.changeset');
  return readdirSync(folder)
    .filter((name) => name.endsWith('.md') && name !== 'README.md')
    .sort()
    .map((name) =>
      readFileSync(join(folder, name), 'utf8')
        .replace(/^---.*?^---/ms, '')
        .trim(),
    );
}

/** Puts a version's notes under the title of CHANGELOG.md, before those of earlier versions. */
export function addToChangelog(root: string, version: string, notes: readonly string[]): void {
  const file = join(root, 'CHANGELOG.md');
  const [title, ...earlier] = readFileSync(file, 'utf8')
    .trim()
    .split(/\s+(?=^## )/m);
  writeFileSync(file, `${[title, `## ${version}`, ...notes, ...earlier].join('\n\n')}\n`);
}
