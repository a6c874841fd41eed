// The compiler would take minutes to infer the type of a large document from its text. It gets
// this summary instead, in which all the elements of an array share one type.

/** Objects with more keys than this are dictionaries, in which any key may be asked for. */
const MAX_KEYS = 200;
/** Past so many levels, or so many keys in all, a value is `unknown` and takes any path. */
const MAX_DEPTH = 20;
const MAX_ALL_KEYS = 5000;

interface Budget {
  keys: number;
}

function objectType(records: object[], depth: number, budget: Budget): string {
  const valuesByKey = new Map<string, unknown[]>();
  for (const record of records) {
    for (const [key, value] of Object.entries(record)) {
      const values = valuesByKey.get(key);
      if (values) values.push(value);
      else valuesByKey.set(key, [value]);
    }
  }
  if (valuesByKey.size === 0 || valuesByKey.size > MAX_KEYS) {
    return `Record<string, ${unionOf([...valuesByKey.values()].flat(), depth + 1, budget)}>`;
  }
  budget.keys -= valuesByKey.size;
  const fields = Array.from(valuesByKey, ([key, values]) => {
    const optional = values.length < records.length ? '?' : '';
    const name = /^[a-z_$][\w$]*$/i.test(key) ? key : JSON.stringify(key);
    return `${name}${optional}: ${unionOf(values, depth + 1, budget)}`;
  });
  return `{ ${fields.join('; ')} }`;
}

/** The one type that all of these values have. */
function unionOf(values: unknown[], depth: number, budget: Budget): string {
  if (!values.length || depth > MAX_DEPTH || budget.keys <= 0) return 'unknown';
  const members = new Set<string>();
  const lists: unknown[][] = [];
  const records: object[] = [];
  for (const value of values) {
    if (value === null) members.add('null');
    else if (Array.isArray(value)) lists.push(value);
    else if (typeof value === 'object') records.push(value);
    else members.add(typeof value);
  }
  if (lists.length) members.add(`Array<${unionOf(lists.flat(), depth + 1, budget)}>`);
  if (records.length) members.add(objectType(records, depth, budget));
  return [...members].join(' | ');
}

/** The type that someone would write for a document, as TypeScript. */
export const typeOfData = (data: unknown): string => unionOf([data], 0, { keys: MAX_ALL_KEYS });
