import { fileURLToPath } from 'node:url';

const folder = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));

export const SITE: string = folder('../../');
export const DOCS: string = folder('../../../../docs/');
/** What VitePress reads: a copy of docs/, and the generated reference. */
export const PAGES: string = folder('../../.pages/');
export const DIST: string = folder('../../dist/');
