import { createOperations, getAll, modify, optic } from '@pathlens/core';
import * as ours from '@pathlens/fp-ts';
import * as A from 'fp-ts/lib/Array.js';
import * as E from 'fp-ts/lib/Either.js';
import { MonoidSum } from 'fp-ts/lib/number.js';
import * as O from 'fp-ts/lib/Option.js';
import { fromTraversable, Lens, Optional, Prism } from 'monocle-ts';
import { type Row, rowsOf, type Table, tableOf } from '../data/rows';
import { type Job, job } from '../job';

const increment = (n: number): number => n + 1;
const checked = (n: number): E.Either<string, number> => (n < 0 ? E.left('low') : E.right(n + 1));
const whenEven = (n: number): O.Option<number> => (n % 2 ? O.none : O.some(n / 2));
const double = (n: number): number => n * 2;

const rows = Lens.fromProp<Table>()('rows');
const score = Lens.fromPath<Row>()(['stats', 'score']);
const eachOf = fromTraversable(A.Traversable);
const scores = rows.composeTraversal(eachOf<Row>()).composeLens(score);
const fifth = new Optional<Row[], Row>(
  A.lookup(5),
  (row) => (list) => A.unsafeUpdateAt(5, row, list),
);
const fifthScore = rows.composeOptional(fifth).composeLens(score);

const FIFTH_SCORE = 'rows[5].stats.score';
const small = { data: () => tableOf(10), sizes: [1] };

/** Times a function of the data, which is made beforehand. */
const applying =
  <Data>(run: (data: Data) => unknown) =>
  (data: Data) =>
  (): unknown =>
    run(data);

const eithersOf = (size: number): E.Either<number, number>[] =>
  rowsOf(size).map(({ id }) => (id % 4 ? E.right(id) : E.left(id)));
const eachEither = optic<E.Either<number, number>[]>().at('[*]');
const theirEithers = eachOf<E.Either<number, number>>();

export const jobs: Job[] = [
  job<Table>({
    name: "Read a value as fp-ts's Option",
    covers: ['fp-ts/getOption', 'fp-ts/createFp'],
    ...small,
    ours: applying<Table>(ours.createFp(createOperations([])).getOption(FIFTH_SCORE)),
    peers: { 'monocle-ts': applying(fifthScore.getOption) },
  }),
  job<Table>({
    name: 'Read a value as an Either',
    covers: ['fp-ts/getEither'],
    ...small,
    ours: applying<Table>(ours.getEither(FIFTH_SCORE)),
    peers: {
      'monocle-ts': applying((table) => E.fromOption(() => 'missing')(fifthScore.getOption(table))),
    },
  }),
  job<Table>({
    name: 'Change a value that may be absent',
    covers: ['fp-ts/modifyOption', 'fp-ts/setOption'],
    ...small,
    ours: applying<Table>(ours.modifyOption(FIFTH_SCORE, increment)),
    peers: { 'monocle-ts': applying(fifthScore.modifyOption(increment)) },
  }),
  job<Table>({
    name: 'Validate and change every row with an Either',
    covers: ['fp-ts/modifyF'],
    data: tableOf,
    ours: applying<Table>(ours.modifyF(E.Applicative)('rows[*].stats.score', checked)),
    peers: { 'monocle-ts': applying(scores.modifyF(E.Applicative)(checked)) },
  }),
  job<Table>({
    name: 'Sum a field with a Monoid',
    covers: ['fp-ts/foldMap'],
    data: tableOf,
    ours: applying<Table>(ours.foldMap(MonoidSum)('rows[*].stats.score', double)),
    peers: { 'monocle-ts': applying(scores.asFold().foldMap(MonoidSum)(double)) },
  }),
  job({
    name: "Change the value in each of fp-ts's Options",
    covers: ['fp-ts/some'],
    data: (size) => rowsOf(size).map(({ id }) => whenEven(id)),
    ours: applying(modify(optic<O.Option<number>[]>().at('[*]').compose(ours.some()), increment)),
    peers: {
      'monocle-ts': applying(
        eachOf<O.Option<number>>().composePrism(Prism.some<number>()).modify(increment),
      ),
    },
  }),
  job({
    name: 'Change each Right, and read each Left',
    covers: ['fp-ts/left', 'fp-ts/right'],
    data: eithersOf,
    ours: (eithers) => {
      const [lefts, rights] = [eachEither.compose(ours.left()), eachEither.compose(ours.right())];
      return () => [modify(eithers, rights, increment), getAll(eithers, lefts)];
    },
    peers: {
      'monocle-ts': (eithers) => {
        const right = new Prism<E.Either<number, number>, number>(O.getRight, E.right);
        const change = theirEithers.composePrism(right).modify(increment);
        return () => [change(eithers), A.lefts(eithers)];
      },
    },
  }),
  job({
    name: 'Change each value that a prism of your own matches',
    covers: ['fp-ts/prismFromOption'],
    data: (size) => rowsOf(size).map(({ id }) => id),
    ours: applying(
      modify(
        optic<number[]>().at('[*]').compose(ours.prismFromOption(whenEven, double)),
        increment,
      ),
    ),
    peers: {
      'monocle-ts': applying(
        eachOf<number>().composePrism(new Prism(whenEven, double)).modify(increment),
      ),
    },
  }),
  job<Table>({
    name: "Write through one of monocle-ts's optics",
    covers: ['fp-ts/fromMonocle'],
    ...small,
    ours: applying(modify(ours.fromMonocle(fifthScore), increment)),
    peers: { 'monocle-ts': applying(fifthScore.modify(increment)) },
  }),
  job<Table>({
    name: 'Write through a path as an optic of monocle-ts',
    covers: ['fp-ts/toMonocle'],
    ...small,
    ours: applying(ours.toMonocle(optic<Table>().at(FIFTH_SCORE)).set(-1)),
    peers: { 'monocle-ts': applying(fifthScore.set(-1)) },
  }),
];
