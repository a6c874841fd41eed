import { cpSync, rmSync } from 'node:fs';
import { DOCS, PAGES } from './folders';

/** Starts the pages afresh from docs/, so that nothing generated is ever written there. */
export function stageManual(): void {
  rmSync(PAGES, { recursive: true, force: true });
  cpSync(DOCS, PAGES, { recursive: true });
}
