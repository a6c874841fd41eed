import { assigners } from '../contenders/assigns';
import type { Entrant } from '../contenders/contender';
import { modifiers } from '../contenders/modifies';
import { readers } from '../contenders/reads';
import { setters } from '../contenders/sets';
import { type Case, caseOfShape, distinctCases, mixedCases, SHAPES } from '../data/shapes';
import { assigning, firstUse, inTurn, modifying, reading, setting } from './path-jobs';
import { type Workload, workload } from './workload';

// One path over several objects: with one object, the engine could lift a read out of the loop.
const hot = (): Case[] => Array.from({ length: SHAPES }, (_, i) => caseOfShape(0, i));
const distinct = (small: boolean): Case[] => distinctCases(small ? 64 : 5000);
const unseen = (small: boolean): Case[] => distinctCases(small ? 96 : 30_000);

const takesText = ({ form }: Entrant): boolean => form === 'string';
// Code and key arrays have nothing to parse or build.
const hasFirstUse = ({ form, use }: Entrant): boolean => form !== 'code' && use !== 'key array';

export const applicationWorkloads: Workload[] = [
  workload({ id: 'get', title: 'Read, 32 paths', rounds: 7 }, readers, (reader) =>
    inTurn(reading, reader, mixedCases()),
  ),
  workload({ id: 'set', title: 'Immutable set, 32 paths', rounds: 7 }, setters, (writer) =>
    inTurn(setting, writer, mixedCases()),
  ),
  workload({ id: 'modify', title: 'Immutable modify, 32 paths', rounds: 7 }, modifiers, (writer) =>
    inTurn(modifying, writer, mixedCases()),
  ),
  workload({ id: 'assign', title: 'Mutating set, 32 paths', rounds: 7 }, assigners, (writer) =>
    inTurn(assigning, writer, mixedCases()),
  ),
];

export const cacheWorkloads: Workload[] = [
  workload({ id: 'hot-get', title: 'Read, one hot path', rounds: 3 }, readers, (reader) =>
    inTurn(reading, reader, hot()),
  ),
  workload({ id: 'hot-set', title: 'Immutable set, one hot path', rounds: 3 }, setters, (writer) =>
    inTurn(setting, writer, hot()),
  ),
  workload(
    { id: 'distinct-get', title: 'Read, 5,000 distinct paths', rounds: 3 },
    readers.filter(takesText),
    (reader, small) => inTurn(reading, reader, distinct(small)),
  ),
  workload(
    { id: 'distinct-set', title: 'Immutable set, 5,000 distinct paths', rounds: 3 },
    setters.filter(takesText),
    (writer, small) => inTurn(setting, writer, distinct(small)),
  ),
  workload(
    { id: 'first-get', title: 'Read, first use of a path', rounds: 3, once: true },
    readers.filter(hasFirstUse),
    (reader, small) => firstUse(reading, reader, unseen(small)),
  ),
  workload(
    { id: 'first-set', title: 'Immutable set, first use of a path', rounds: 3, once: true },
    setters.filter(hasFirstUse),
    (writer, small) => firstUse(setting, writer, unseen(small)),
  ),
];
