import { set } from '../../../src';
import { s } from '../data';

// A program may declare a setting that the library does not have.

declare module '../../../src' {
  interface Settings {
    strictWrites: true;
  }
}

set(s, 'size?.w', 1);
// refused: may be missing
set(s, 'size.w', 1);
