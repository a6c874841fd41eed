import type { Callable, Overload } from './callables';
import { CURRIED_PAGE, LISTS, missing, parameterWords, resultWords } from './words';

const bare = (parameter: string): string => parameter.replace(/\W/g, '');
const isRequired = (parameter: string): boolean => bare(parameter) === parameter;

/** The fullest list of parameters, and the same without its data if the function has that form. */
function listsOf(page: string, name: string, overloads: readonly Overload[]): string[][] {
  const lists = overloads.map(({ parameters }) =>
    parameters.filter((each) => bare(each) !== 'none'),
  );
  const longest = Math.max(...lists.map(({ length }) => length));
  const fullest =
    LISTS[`${page}.${name}`]?.split(' ') ?? lists.filter(({ length }) => length === longest)[0];
  if (page === CURRIED_PAGE) return [fullest];
  // A parameter is optional if any overload that starts alike does without it.
  const alike = lists.filter(([first]) => first === fullest[0]);
  const needed = Math.min(...alike.map((list) => list.filter(isRequired).length));
  const full = fullest.map((each, at) => (at >= needed && isRequired(each) ? `${each}?` : each));
  const [dataLast] = lists
    .filter(([first]) => full[0] === 'data' && first !== 'data')
    .sort((a, b) => b.length - a.length);
  return dataLast ? [full, dataLast] : [full];
}

const isCurried = (page: string, list: string[]): boolean =>
  page === CURRIED_PAGE && list.length > 1;

/** The ways to call a function, one a line. */
export function callForms(page: string, name: string, { overloads }: Callable): string {
  const lists = listsOf(page, name, overloads);
  const forms = lists.map((list) => `${name}(${list.join(', ')})`);
  if (isCurried(page, lists[0])) forms.push(`${name}(${lists[0].join(')(')})`);
  return forms.join('\n');
}

/** Each parameter, each option and the result in words, as a Markdown list. */
export function inWords(page: string, name: string, callable: Callable): string {
  const [list, dataLast] = listsOf(page, name, callable.overloads);
  const row = (of: string, words: string): string =>
    `- \`${of}\`: ${words || missing(`${name}'s ${of}`)}`;
  const rows = list.map(bare).flatMap((parameter) => {
    const words = callable.parameters[parameter] || parameterWords(page, name, parameter);
    if (parameter !== 'options') return row(parameter, words);
    const options = Object.entries(callable.options);
    if (!options.length) missing(`${name}'s options`);
    // An option needs no comment of its own if `@param options` names it.
    const listed = options.filter(([key, comment]) => comment || !words.includes(`\`${key}\``));
    return [row(parameter, words), ...listed.map((option) => `  ${row(...option)}`)];
  });
  const result = [
    callable.result || resultWords(page, name),
    ...(dataLast ? ['Without `data`, it returns a function that takes the data.'] : []),
    ...(isCurried(page, list) ? ['Given fewer arguments, it returns a function of the rest.'] : []),
  ];
  const members = Object.entries(callable.members).map(([key, words]) =>
    row(`${name}.${key}`, words),
  );
  return [...rows, `- Result: ${result.join(' ')}`, ...members].join('\n');
}
