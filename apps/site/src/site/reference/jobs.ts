/** The reference's groups, in order, each with its functions in the order of their use. */
export const JOBS: Record<string, string> = {
  Read: 'get getOr getOrThrow getAll first entries has hasIn reduce at getOption getEither foldMap',
  Write: `set setWith modify update updateWith upsert assign remove unset insert insertAll move
    moveOnto swap rename transform assoc modifyAsync setOption modifyOption modifyF modifyEffect`,
  'Run several writes': 'batch mutate',
  'Choose and combine parts': 'pick omit merge prune',
  'Change the shape': 'flatten unflatten fromEntries groupBy zipObjectDeep',
  'Check the shape': 'missingPaths unknownPaths',
  'Compare and patch': 'diff applyPatch',
  'Call methods': 'invoke invokeArgs result',
  'Make a function from a path': 'property propertyOf matchesProperty method methodOf',
  'Update a store': 'createPathSlice reducerAt combineReducersAt',
  'Read a store': 'selectAt watch',
  'Use JSONPath': 'jsonPath query locate',
  'Make a live view': 'observe ignoreCase withFallback toRaw',
  'Work with paths':
    'quote formatPath toKeys filtersOf fieldAt toPath toOptic toPointer fromPointer',
  'Compose optics': `optic compose select when whenShape find findOrAppend withDefault keysWhere eachKey
    keyIgnoreCase firstOf allOf choose struct partsOf sublist lazy some left right success failure compile`,
  'Make your own optic': `lens optional prism iso traversal getter inverse reverseGet absent prismFromOption
    fromMonocle toMonocle fromOptic`,
  'Use other collections': `createOperations operations containers classInstances persistentMap shapeOf
    createFp`,
  'Leave an argument open': '__',
  'Import everything': 'default',
  Errors: 'PathError',
};

const ORDER = Object.entries(JOBS).flatMap(([job, names]) =>
  names.split(/\s+/).map((name) => ({ job, name })),
);

export const jobOf = (name: string): string | undefined =>
  ORDER.find((each) => each.name === name)?.job;

export const rankOf = (name: string): number => ORDER.findIndex((each) => each.name === name);
