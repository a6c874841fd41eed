import {
  absent,
  allOf,
  choose,
  compose,
  type Kind,
  type Optic,
  optic,
  type Path,
  shapeOf,
  when,
} from '@pathlens/core';
import { search } from '@pathlens/core/adapter';
import { withinStack } from './errors';
import { testFor } from './evaluate/filter';
import { builtInReader } from './evaluate/reader';
import { Scope } from './evaluate/scope';
import { listerFor } from './evaluate/select';
import { sliceIndexes } from './evaluate/slice';
import type { Segment, Selector, Slice } from './syntax/tree';

// Translates a query into core's steps. A native key creates what is missing and takes `'0'` for
// `0`, so each key comes after a test that the standard selects something there.

type Step = Optic<Kind, unknown, unknown>;

// A query is text that the compiler knows nothing of, so steps are joined untyped.
const along = (path: Path): Step => optic().at(path);
const inRow = (steps: readonly Step[]): Step =>
  steps.length ? (compose as (...steps: Step[]) => Step)(...steps) : optic();

/** A call takes only so many arguments, so a long list of targets is joined in groups. */
const GROUP = 1000;

function union(targets: readonly (Step | Path)[]): Step {
  if (targets.length <= GROUP) return allOf(...targets);
  const groups: Step[] = [];
  for (let at = 0; at < targets.length; at += GROUP) {
    groups.push(allOf(...targets.slice(at, at + GROUP)));
  }
  return union(groups);
}

/** An index as path text has it. No list is longer than this, so the meaning stays. */
const spelled = (index: number | undefined): string =>
  index === undefined ? '' : `${Math.max(Math.min(index, 2 ** 32 - 1), 1 - 2 ** 32)}`;

type Translation = (scope: Scope) => Step[];

function translateSlice(slice: Slice): Translation {
  if (slice.step === 1) return () => [along(`[${spelled(slice.start)}:${spelled(slice.end)}]`)];
  return ({ reader }) => [
    choose((node) => {
      const indexes = sliceIndexes(slice, Math.max(reader.listLength(node), 0));
      const present = indexes.filter((index) => reader.element(node, index) !== absent);
      return present.length === 1 ? present : union(present.map((index) => [index]));
    }),
  ];
}

/** Every child that `..` sees. In an error, `*` lists them all only if it comes right after the search. */
const searchedChildren = ({ reader }: Scope): Step =>
  choose((node) => {
    if (shapeOf(node) !== 'instance') return '*';
    const keys: Path[] = [];
    reader.eachSearched(node as object, (_, key) => keys.push([key]));
    return union(keys);
  });

function translateSelector(selector: Selector, everyChild: (scope: Scope) => Step): Translation {
  switch (selector.type) {
    case 'name': {
      const { name } = selector;
      return ({ reader }) => [when((node) => reader.member(node, name) !== absent), along([name])];
    }
    case 'index': {
      const { index } = selector;
      const key = along(index < 0 ? `[${spelled(index)}]` : [index]);
      return ({ reader }) => [when((node) => reader.element(node, index) !== absent), key];
    }
    case 'slice':
      return translateSlice(selector);
    case 'wildcard':
      return (scope) => [everyChild(scope)];
    case 'filter': {
      const test = testFor(selector.condition, listerFor);
      return (scope) => [
        everyChild(scope),
        when((node) => withinStack(scope.text, () => test(node, scope))),
      ];
    }
  }
}

const hasFilter = ({ selectors }: Segment): boolean =>
  selectors.some(({ type }) => type === 'filter');

/** Whether a segment's steps are made for one run: a filter needs the root, and it and a second `..` the limit. */
export const needsScope = (segment: Segment, at: number, all: readonly Segment[]): boolean =>
  hasFilter(segment) || isLaterDescent(segment, at, all);

const isLaterDescent = ({ descends }: Segment, at: number, all: readonly Segment[]): boolean =>
  descends && at > all.findIndex((segment) => segment.descends);

/** Core keeps a record of each place here, which takes about as long as this many visits. */
const VISITS_IN_A_SELECTOR = 5;

/** A second `..` searches below each match of the first, and so meets objects again. That work counts. */
function countingRepeats([first, ...rest]: readonly Segment[], scope: Scope): Step {
  const end = rest.findIndex(({ descends }) => descends);
  const upToNextDescent = [first, ...(end < 0 ? rest : rest.slice(0, end))];
  const selectors = upToNextDescent.flatMap((segment) => segment.selectors);
  const met = new Set<unknown>();
  return when((node) => {
    if (met.has(node)) scope.countVisits(VISITS_IN_A_SELECTOR * selectors.length);
    return met.add(node);
  });
}

function translateSegment(
  segment: Segment,
  at: number,
  all: readonly Segment[],
): (scope: Scope) => Step {
  const { descends, selectors } = segment;
  const mayRepeat = isLaterDescent(segment, at, all);
  const everyChild =
    mayRepeat || (descends && selectors.length > 1) ? searchedChildren : (): Step => along('*');
  const translations = selectors.map((selector) => translateSelector(selector, everyChild));
  const stepFor = (scope: Scope): Step => {
    const each = translations.map((translate) => translate(scope));
    const selection = each.length === 1 ? each[0] : [union(each.map(inRow))];
    if (mayRepeat) return inRow([search(), countingRepeats(all.slice(at), scope), ...selection]);
    return inRow(descends ? [search(), ...selection] : selection);
  };
  if (needsScope(segment, at, all)) return stepFor;
  // Other steps are made once for the built-in containers.
  const fixed = stepFor(new Scope('', undefined, builtInReader()));
  return (scope) => (scope.reader === builtInReader() ? fixed : stepFor(scope));
}

/** Makes the function that gives a query's steps for one run. */
export function translate(segments: readonly Segment[]): (scope: Scope) => Step {
  const translations = segments.map(translateSegment);
  const firstDescent = segments.findIndex(({ descends }) => descends);
  // `**` writes children before it looks at their parent, so a filter after it would see new data.
  const findsAllFirst = firstDescent >= 0 && segments.slice(firstDescent).some(hasFilter);
  return (scope) => {
    let steps: Step[] = [];
    translations.forEach((translation, at) => {
      // A target has at most one `**`, so what comes before the next becomes a step of its own.
      // That step drops repeats too, which would otherwise multiply with each `..`.
      if (segments[at].descends && at > firstDescent) {
        const before = inRow(steps);
        steps = [choose(() => before)];
      }
      steps.push(translation(scope));
    });
    return findsAllFirst ? allOf(inRow(steps)) : inRow(steps);
  };
}
