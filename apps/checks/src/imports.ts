import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { root } from '../../../build/packages';
import { repositoryFiles } from './repository';

/** Each file with the files that it imports, for types alone too. */
export type Imports = Map<string, string[]>;

/** The relative imports in the source of every package. */
export function importsInPackages(): Imports {
  const files = new Set(
    repositoryFiles(['packages']).filter((file) => /^packages\/[^/]+\/src\/.*\.ts$/.test(file)),
  );
  const importsOf = (file: string): string[] =>
    ts
      .preProcessFile(readFileSync(join(root, file), 'utf8'))
      .importedFiles.filter(({ fileName }) => fileName.startsWith('.'))
      .map(({ fileName }) => posix.join(posix.dirname(file), fileName))
      .map((stem) => (files.has(`${stem}.ts`) ? `${stem}.ts` : `${stem}/index.ts`));
  return new Map([...files].map((file) => [file, importsOf(file)]));
}

/** One line for each circle of imports. */
export function circlesIn(imports: Imports): string[] {
  const circles: string[] = [];
  const done = new Set<string>();
  const visit = (file: string, trail: string[]): void => {
    if (trail.includes(file)) circles.push([...trail.slice(trail.indexOf(file)), file].join(' → '));
    else if (!done.has(file)) {
      for (const next of imports.get(file) ?? []) visit(next, [...trail, file]);
      done.add(file);
    }
  };
  for (const file of imports.keys()) visit(file, []);
  return circles;
}

/** The imports under `folder` that leave their part for one that is not in a lower layer. */
export function upwardIn(imports: Imports, folder: string, layers: string[][]): string[] {
  const partOf = (file: string): string => file.slice(folder.length).split('/')[0];
  const layerOf = (file: string): number =>
    layers.findIndex((parts) => parts.includes(partOf(file)));
  return [...imports]
    .filter(([file]) => file.startsWith(folder))
    .flatMap(([file, imported]) =>
      imported
        .filter(
          (to) => partOf(to) !== partOf(file) && !(layerOf(to) >= 0 && layerOf(to) < layerOf(file)),
        )
        .map((to) => `${file} → ${to}`),
    );
}
