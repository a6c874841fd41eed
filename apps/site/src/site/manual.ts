import { cpSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { type Example, examplesIn } from '../../../checks/src/examples/extract';
import { DOCS, PAGES } from './folders';

/** Starts the pages afresh from docs/, so that nothing generated is ever written there. */
export function stageManual(): void {
  rmSync(PAGES, { recursive: true, force: true });
  cpSync(DOCS, PAGES, { recursive: true });
}

export const manualExamples = (): Example[] =>
  readdirSync(DOCS)
    .filter((file) => file.endsWith('.md'))
    .flatMap((file) => examplesIn(file, readFileSync(join(DOCS, file), 'utf8')));
