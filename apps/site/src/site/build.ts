import { build } from 'vitepress';
import { DIST, SITE } from './folders';
import { deadLinks } from './links';
import { stageManual } from './manual';
import { generateReference } from './reference/generate';
import { bundleWorkers } from './workers';

stageManual();
await bundleWorkers();
const gaps = await generateReference();
await build(SITE);

const faults = [...gaps, ...deadLinks(DIST).map((link) => `A dead link: ${link}`)];
if (faults.length) {
  console.error(faults.join('\n'));
  process.exitCode = 1;
}
