/** What use.ts prints. */
export const printed = [
  2,
  [1, 20],
  'Ada',
  { a: 2 },
  { name: 'Ada' },
  'Some',
  3,
  'Ada',
  [true, 1, 2],
  [1, { a: [1] }],
  4,
  { n: 2 },
  [2],
  ["$['user']['name']"],
];
