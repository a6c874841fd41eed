import type { Callable } from './callables';

/** The page whose functions take their arguments all at once, or a few at a time. */
const CURRIED_PAGE = 'lodash.fp';

const bare = (parameter: string): string => parameter.replace(/\W/g, '');
const isRequired = (parameter: string): boolean => bare(parameter) === parameter;

/**
 * The fullest list of parameters. The `@param` tags name them, since some types, such as those of
 * curried functions, do not. The types tell which are optional.
 */
function fullestOf(lists: string[][], { parameters }: Callable): string[] {
  const longest = lists.toSorted((a, b) => b.length - a.length)[0];
  const names = Object.keys(parameters);
  if (!names.length || longest.map(bare).join() === names.join()) return longest;
  return names.map((name) => lists.flat().find((each) => bare(each) === name) ?? name);
}

const listsIn = ({ overloads }: Callable): string[][] =>
  overloads.map(({ parameters }) => parameters.filter((each) => bare(each) !== 'none'));

/** The fullest list of parameters, and the same without its data if the function has that form. */
function listsOf(page: string, callable: Callable): string[][] {
  const lists = listsIn(callable);
  const fullest = fullestOf(lists, callable);
  if (page === CURRIED_PAGE) return [fullest.map(bare)];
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
export function callForms(page: string, name: string, callable: Callable): string {
  const lists = listsOf(page, callable);
  const forms = lists.map((list) => `${name}(${list.join(', ')})`);
  if (isCurried(page, lists[0])) forms.push(`${name}(${lists[0].join(')(')})`);
  return forms.join('\n');
}

/** An option needs no comment of its own if `@param options` names it. */
const optionsToList = ({ options, parameters }: Callable): [string, string][] =>
  Object.entries(options).filter(
    ([key, comment]) => comment || !parameters.options?.includes(`\`${key}\``),
  );

/** The parameters, options and members of a function that its doc comments leave unexplained. */
export function unexplained(page: string, callable: Callable): string[] {
  const [list] = listsOf(page, callable);
  const parameters = list.map(bare).filter((name) => !callable.parameters[name]);
  const fields = [...optionsToList(callable), ...Object.entries(callable.members)];
  return [
    ...parameters.map((name) => `@param ${name}`),
    ...fields.filter(([, comment]) => !comment).map(([key]) => `comment on ${key}`),
  ];
}

/** Each parameter, each option and the result in words, as Markdown. */
export function inWords(page: string, name: string, callable: Callable): string {
  const [list, dataLast] = listsOf(page, callable);
  const row = (of: string, words = ''): string => `- **\`${of}\`**: ${words}`;
  const parameters = list.map(bare).flatMap((parameter) => {
    const options = parameter === 'options' ? optionsToList(callable) : [];
    return [
      row(parameter, callable.parameters[parameter]),
      ...options.map((option) => `  ${row(...option)}`),
    ];
  });
  const result = [
    callable.result,
    dataLast && 'Without `data`, it returns a function that takes the data.',
    isCurried(page, list) && 'Given fewer arguments, it returns a function of the rest.',
  ].filter(Boolean);
  const members = Object.entries(callable.members).map(([key, words]) =>
    row(`${name}.${key}`, words),
  );
  const sections = { Parameters: parameters, Result: result, Members: members };
  return Object.entries(sections)
    .filter(([, lines]) => lines.length)
    .map(([title, lines]) => `## ${title}\n\n${lines.join('\n')}`)
    .join('\n\n');
}
