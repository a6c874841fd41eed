import { build } from 'vitepress';
import { DIST, SITE } from './folders';
import { deadLinks } from './links';
import { stageManual } from './manual';
import { writeRedirects } from './redirects';
import { generateReference } from './reference/generate';
import { bundleWorkers } from './workers';

stageManual();
await bundleWorkers();
await generateReference();
await build(SITE);

// Before the redirects are there, so that a link to a former page counts as dead.
const dead = deadLinks(DIST);
writeRedirects(DIST);
if (dead.length) {
  console.error(`Dead links:\n${dead.join('\n')}`);
  process.exitCode = 1;
}
