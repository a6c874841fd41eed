import { testPrograms } from '../../../packages/core/test/refusals/test-programs';

// Core's own programs are in packages/core/test/refusals. These use the built packages.
testPrograms(new URL('refusals/', import.meta.url));
