import { exec } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { assemble } from './assemble';
import { included, manifestIn, root } from './packages';

// The build for an install from git. It needs only the root's devDependencies: no pnpm, no peer and
// no link between the packages, which can therefore be built in any order.

function buildPackage(name: string): Promise<void> {
  const cwd = join(root, 'packages', name);
  const { build } = manifestIn(cwd).scripts as Record<string, string>;
  return new Promise((resolve, reject) => {
    exec(build, { cwd }, (error, output) =>
      error ? reject(new Error(`${name} did not build\n${output}`, { cause: error })) : resolve(),
    );
  });
}

/** When a file, or anything in a folder but what is built or installed there, last changed. */
function lastChange(path: string): number {
  const status = statSync(path);
  const children = status.isDirectory() ? readdirSync(path) : [];
  const sources = children.filter((name) => name !== 'dist' && name !== 'node_modules');
  return Math.max(status.mtimeMs, ...sources.map((name) => lastChange(join(path, name))));
}

function isUpToDate(): boolean {
  const dist = join(root, 'dist');
  const inputs = ['packages', 'build', 'tsup.base.ts', 'tsconfig.base.json'];
  return (
    existsSync(dist) &&
    inputs.every((input) => lastChange(join(root, input)) < statSync(dist).mtimeMs)
  );
}

/** Builds the root's dist. npm asks twice in one install, and the second time finds it done. */
export async function prepare(): Promise<void> {
  if (isUpToDate()) return;
  const waiting = [...included];
  const buildInTurn = async (): Promise<void> => {
    for (let name = waiting.shift(); name; name = waiting.shift()) await buildPackage(name);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, buildInTurn));
  assemble(root);
}
