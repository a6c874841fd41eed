import { execSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { stage } from './assemble';
import { manifestIn, packages, root } from './packages';

/** Packs every built package into `destination`, and gives each tarball's path by package name. */
export function packAll(destination: string): Record<string, string> {
  mkdirSync(destination, { recursive: true });
  const staged = mkdtempSync(join(tmpdir(), 'pathlens-'));
  try {
    stage(staged);
    const folders = [staged, ...packages.map((name) => join(root, 'packages', name))];
    return Object.fromEntries(
      folders.map((cwd) => {
        const { name, version } = manifestIn(cwd);
        const tarball = join(
          destination,
          `${name.replace('@', '').replace('/', '-')}-${version}.tgz`,
        );
        // pnpm, unlike npm, turns `workspace:` ranges into versions.
        execSync(`npx -y ${manifestIn(root).packageManager} pack --out "${tarball}"`, { cwd });
        return [name, tarball];
      }),
    );
  } finally {
    rmSync(staged, { recursive: true });
  }
}
