import { readdirSync, readFileSync } from 'node:fs';

export interface Manifest {
  name: string;
  version: string;
  engines: { node: string };
  keywords: string[];
  scripts: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

/** The manifests of this repository's packages, by folder. */
export function readManifests(packages: URL): Record<string, Manifest> {
  const folders = readdirSync(packages, { withFileTypes: true }).filter((entry) =>
    entry.isDirectory(),
  );
  return Object.fromEntries(
    folders.map(({ name }) => [
      name,
      JSON.parse(readFileSync(new URL(`${name}/package.json`, packages), 'utf8')),
    ]),
  );
}
