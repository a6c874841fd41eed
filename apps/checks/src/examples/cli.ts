import { checkExamples } from './check';
import { findExamples } from './extract';

// Checks the examples in the files and folders given, relative to the repository's root.
const examples = findExamples(process.argv.slice(2));
const faults = checkExamples(examples);
for (const fault of faults) console.error(fault);
console.log(`${examples.length} examples, ${faults.length} faults`);
process.exitCode = faults.length || !examples.length ? 1 : 0;
