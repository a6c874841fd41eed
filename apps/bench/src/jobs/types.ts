import { type Job, job } from '../job';
import { checkerOf } from '../type-costs/check';
import { PATHS, typedProgram } from '../type-costs/typed-program';

/** Type-checks the reads with the `get` that this line imports. */
const checking = (importGet: string) => () => {
  const check = checkerOf(typedProgram(importGet).text);
  return () => {
    const { errors, types } = check();
    return { errors, types };
  };
};

export const jobs: Job[] = [
  job({
    name: 'Type-check reads of seven keys',
    covers: ['get'],
    sizes: [PATHS],
    data: () => undefined,
    ours: checking("import { get } from '@pathlens/core';"),
    peers: { '@types/lodash': checking("import { get } from 'lodash';") },
  }),
];
