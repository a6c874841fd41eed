import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DIST } from '../src/site/folders';

// Every page that a release has had. Add to this list, and never take from it.
const RELEASED =
  `architecture compile containers errors fp-ts getting-started immutable index install
  jsonpath lodash lodash-reference migrate-optics operations optics patch patch-reference paths
  performance performance-tables playground proxy react recipes redux redux-actions redux-reference
  rules syntax tree tree-reference types types-reference updates why
  api/index api/core api/core.tree api/core.patch api/core.compile api/lodash api/lodash.fp
  api/immutable api/redux api/fp-ts api/proxy`.split(/\s+/);

const built = (page) => readFileSync(join(DIST, `${page}.html`), 'utf8');

test.each(RELEASED)('the address of %s still opens a page', (page) => {
  const movedTo = /location\.replace\('(.*?)\.html'/.exec(built(page))?.[1];
  expect(built(movedTo ?? page)).toContain('<h1');
});
