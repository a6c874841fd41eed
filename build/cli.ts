import { join, relative } from 'node:path';
import { assemble } from './assemble';
import { packAll } from './pack';
import { root } from './packages';

// `assemble` builds the root package in place, and `pack` writes all the tarballs.
if (process.argv[2] === 'pack') {
  for (const file of Object.values(packAll(join(root, 'tarballs'))))
    console.log(relative(root, file));
} else assemble(root);
