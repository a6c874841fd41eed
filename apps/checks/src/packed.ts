import { join } from 'node:path';
import { packAll } from '../../../build/pack';
import { manifestIn, packages, root } from '../../../build/packages';
import type { Scratch } from './scratch';

/** The versions of TypeScript that `installPacked` installs, as `ts5.4` and so on. */
export const VERSIONS: string[] = ['5.4', '5.9', '7'];

/** The peers of a package, at the versions that it is tested with. */
function peersOf(name: string): [name: string, version: string][] {
  const folder = join(root, 'packages', name);
  return Object.keys(manifestIn(folder).peerDependencies ?? {})
    .filter((peer) => !peer.startsWith('@pathlens/'))
    .map((peer) => [peer, manifestIn(join(folder, 'node_modules', peer)).version]);
}

/** Installs the tarball of every package, with their peers and each version of TypeScript. */
export async function installPacked(project: Scratch): Promise<void> {
  const tarballs = Object.entries(packAll(join(project.folder, 'tarballs')));
  const dependencies = Object.fromEntries([
    ...tarballs.map(([name, file]) => [name, `file:${file}`]),
    ...packages.flatMap(peersOf),
    ...VERSIONS.map((version) => [`ts${version}`, `npm:typescript@${version}`]),
  ]);
  project.write({ 'package.json': { private: true, dependencies } });
  await project.run('npm install --prefer-offline --no-audit --no-fund');
}
