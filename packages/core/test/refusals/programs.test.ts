import { testPrograms } from './test-programs';

testPrograms(new URL('programs/', import.meta.url));
