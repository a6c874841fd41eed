import { testPrograms } from '../../../packages/core/test/strict/test-programs';

// Core's own programs are in packages/core/test/strict. These use the built packages.
testPrograms(new URL('strict/', import.meta.url));
