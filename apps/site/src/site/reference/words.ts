// Parameters and results in words. Most mean the same in every function, so they stand here once,
// and a `@param` or `@returns` in the source goes first. The build fails where one is missing.

type Words = Record<string, string | undefined>;

/** What each entry point is for, by its page. */
const ENTRY_POINTS: Words = {
  core: 'Reads and writes by [path](../paths.md), and [optics](../optics.md).',
  'core.tree': 'Functions of [whole documents](../tree.md), such as `merge` and `flatten`.',
  'core.patch': 'Makes and applies a [JSON Patch](../patch.md).',
  'core.compile':
    'The same operations as `pathlens`, which [compile](../performance.md) a path that runs often.',
  lodash: "Stands in for [lodash's](../lodash.md) path functions.",
  'lodash.fp': 'Stands in for the path functions of [`lodash/fp`](../lodash.md).',
  immutable: 'The operations, for data that holds [Immutable.js](../immutable.md) collections.',
  redux: 'Slices, reducers and selectors for [Redux](../redux.md).',
  'fp-ts': 'Reads and writes with the `Option` and `Either` of [fp-ts](../fp-ts.md).',
  effect: 'The operations, for the collections and effects of [Effect](../effect.md).',
  jsonpath: 'Reads and writes with standard [JSONPath](../jsonpath.md) queries.',
  proxy: '[Live views](../proxy.md) of an object, such as one that reports its changes.',
};

const PATH_OR_ARRAY = 'A path, or an array of paths.';

/** By `page.function.parameter`, or else by `function.parameter`, or by the parameter alone. */
const PARAMETERS: Words = {
  data: 'The data. It is not changed.',
  target: 'A path, a key array or an optic.',
  targets: 'Paths, key arrays or optics.',
  path: 'A path.',
  position: 'A place in a list: an index, `[+]`, or a filter for "before the match".',
  from: 'What to move.',
  to: 'Where it goes: a position in a list, or a key.',
  value: 'The value to write.',
  fields: 'An object with the new value of each field.',
  fallback: 'What to give where there is no value.',
  fn: 'A function of a match and its key, which returns the new value.',
  initial: 'The total to start from.',
  predicate: 'A test of a value and its key.',
  options: 'An object of settings.',
  keys: 'An array of keys.',
  optic: 'An optic.',
  object: 'The object to work on.',
  paths: 'Paths, or arrays of paths.',
  args: "The method's arguments.",
  updater: 'A function from the old value to the new one.',
  customizer: 'A function of the current parent, its key and its holder, which makes a parent.',
  pattern: 'The value to compare with.',
  values: 'A value for each path.',
  match: 'A function that returns the part, or `absent` where there is none.',
  set: 'A function that returns a copy with a new part in it.',
  build: 'A function that makes the whole from a part.',
  'moveOnto.to': 'One element of a list. The value ends up at the index that this has now.',
  'rename.key': 'The new key, which must not be taken.',
  'swap.a': 'A target with exactly one match.',
  'swap.b': 'Another, which is neither inside the first nor around it.',
  'insertAll.values': 'An array of the new elements.',
  'zipObjectDeep.paths': 'An array of paths.',
  'lodash.fp.at.paths': PATH_OR_ARRAY,
  'lodash.fp.omit.paths': PATH_OR_ARRAY,
  'lodash.fp.pick.paths': PATH_OR_ARRAY,
  'invokeArgs.args': "An array of the method's arguments.",
  'reduce.fn': 'A function of the total, a match and its key, which returns the next total.',
  'modifyAsync.fn': 'A function of a match and its key, which returns a promise of the new value.',
  'getter.fn': 'A function that reads a part.',
  'lens.get': 'A function that reads the part.',
  'iso.to': 'The conversion for reading.',
  'iso.from': 'The conversion back, for writing.',
  'traversal.getAll': 'A function that lists the parts.',
  'traversal.modify': 'A function that returns a copy with each part mapped.',
  'reverseGet.isoOrPrism': 'An iso or a prism.',
  'reverseGet.value': 'The part to build from.',
  'compose.optics': 'The optics to chain, outermost first.',
  'keyIgnoreCase.name': 'The key, in any letter case.',
  'keysWhere.test': 'A test of a key, or a regular expression.',
  'lazy.find': 'A function that returns the optic.',
  'partsOf.traversal': 'A target with any number of matches.',
  'select.read': 'A function that reads one chain of properties.',
  'struct.fields': 'An object with a target for each key of the result.',
  'createOperations.containers': 'Descriptions of your own collection types.',
  'quote.value': 'A string, a finite number, a boolean or null.',
  'groupBy.rows': 'The rows to group.',
  'merge.patch': 'The data whose values win.',
  'fromEntries.pairs': 'Pairs of a path and a value, such as a FormData.',
  'unflatten.flat': 'An object whose keys are paths.',
  'unknownPaths.known': 'The targets that the data may have.',
  'applyPatch.patch': 'An array of JSON Patch operations.',
  'diff.before': 'The old data.',
  'diff.after': 'The new data.',
  'fromPointer.text': 'A JSON Pointer, such as `/a/0`.',
  'toPath.value': 'A path.',
  'persistentMap.is': 'A test that recognises the map.',
  'persistentMap.empty': 'An empty map, for the parents that a write creates.',
  'watch.store': 'A Redux store.',
  'watch.listener': 'A function of the new value and the previous one.',
  'reducerAt.reducer': 'The reducer of the part.',
  'combineReducersAt.reducers': 'An object with a reducer for each path.',
  'reducerAt.target':
    'A path, a key array or an optic, or a function that picks one from the action.',
  'createPathSlice.options':
    'The [settings](/redux-reference.md#slices), of which `name` and `initialState` are required.',
  'createFp.operations': 'A table of operations, such as that of `pathlens/immutable`.',
  'prismFromOption.getOption': 'A function that returns the part as an Option.',
  'prismFromOption.reverseGet': 'A function that makes the whole from a part.',
  'fromMonocle.optic': 'An optic of monocle-ts.',
  'foldMap.monoid': 'How to combine the results.',
  'modifyF.applicative': 'How to combine the effects.',
  'toRaw.value': 'A view, or any other value.',
  'withFallback.fallback': 'A function of the keys that lead to the absent value.',
  'observe.options': 'The [listeners](/proxy.md), and the path that they listen to.',
};

const COPY =
  'A copy with the change, which shares the rest, or the data itself if nothing changed.';

/** Each result, with the functions that have it. A page's name before a dot narrows one to that page. */
const RESULTS: Record<string, string> = {
  'The value, or `undefined`.': 'get first lodash.fp.result lodash.fp.propertyOf',
  'The value, or the fallback.': 'getOr result lodash.get',
  'The value.': 'getOrThrow',
  'An array of the values.': 'getAll at',
  'An array of `[keys, value]` pairs.': 'entries',
  '`true` or `false`.': 'has hasIn',
  'The last total.': 'reduce',
  [COPY]: `set modify upsert assign remove insert insertAll move transform assoc omit merge prune
    moveOnto swap rename applyPatch`,
  'A promise of the changed copy.': 'modifyAsync',
  'A copy with the change.': 'lodash.fp.set setWith update updateWith unset',
  'The object itself, changed.': 'lodash.set lodash.setWith lodash.update lodash.updateWith',
  'Whether the property is gone.': 'lodash.unset',
  'New data.': 'pick unflatten fromEntries zipObjectDeep lodash.omit lodash.fp.omit',
  'An object with a key for each path.': 'flatten',
  'Nested objects that end in arrays of rows.': 'groupBy',
  'An array of paths.': 'missingPaths unknownPaths',
  'An array of JSON Patch operations.': 'diff',
  'An array of keys.': 'toKeys toPath fromPointer',
  'Text for a path.': 'quote formatPath',
  'A JSON Pointer.': 'toPointer',
  'What the method returns, or `undefined` if there is none.': 'invoke invokeArgs',
  'A function of an object.': 'property matchesProperty method',
  'A function of a path.': 'propertyOf methodOf',
  'An optic, which any operation takes in place of a path.': `optic compose select when find
    findOrAppend withDefault keysWhere eachKey keyIgnoreCase firstOf allOf struct partsOf lazy some
    left right compile lens optional prism iso traversal getter prismFromOption fromMonocle fieldAt
    toOptic choose sublist inverse`,
  'An optic of monocle-ts.': 'toMonocle',
  'The whole that holds the part.': 'reverseGet',
  'An object with each function bound.': 'createOperations createFp',
  'A container, for `createOperations`.': 'persistentMap',
  'A slice, with its `reducer` and `actions`.': 'createPathSlice',
  'A reducer for the whole state.': 'reducerAt combineReducersAt',
  'A function from the state to the value.': 'selectAt',
  'A function that stops the listener.': 'watch',
  'A function from the data to an Option.': 'getOption setOption modifyOption',
  'A function from the data to an Either.': 'getEither',
  'A function of a target and `fn`, which gives a function of the data.': 'foldMap modifyF',
  'A view that stands in for the object.': 'observe ignoreCase withFallback',
  'The data behind the view.': 'toRaw',
};

/** The page whose functions take their arguments all at once, or a few at a time. */
export const CURRIED_PAGE = 'lodash.fp';

/** The parameters of functions whose types give them no telling names. */
export const LISTS: Words = {
  'core.compose': '...optics',
  'lodash.omit': 'object ...paths',
  'lodash.pick': 'object ...paths',
  'lodash.fp.omit': 'paths object',
  'lodash.fp.pick': 'paths object',
  'lodash.fp.invoke': 'path object',
  'lodash.fp.invokeArgs': 'path args object',
  'lodash.fp.matchesProperty': 'path pattern',
  'lodash.fp.propertyOf': 'object path',
  'lodash.fp.set': 'path value object',
  'lodash.fp.update': 'path updater object',
  'lodash.fp.updateWith': 'customizer path updater object',
  'lodash.fp.zipObjectDeep': 'paths values',
};

export function missing(what: string): never {
  throw new Error(`The reference has no words for ${what}.`);
}

export const entryPointWords = (page: string): string =>
  ENTRY_POINTS[page] ?? missing(`the entry point ${page}`);

export const parameterWords = (page: string, name: string, parameter: string): string =>
  PARAMETERS[`${page}.${name}.${parameter}`] ??
  PARAMETERS[`${name}.${parameter}`] ??
  PARAMETERS[parameter] ??
  missing(`${name}'s ${parameter}`);

export function resultWords(page: string, name: string): string {
  const of = (key: string): string | undefined =>
    Object.keys(RESULTS).find((words) => RESULTS[words].split(/\s+/).includes(key));
  return of(`${page}.${name}`) ?? of(name) ?? missing(`${name}'s result`);
}
