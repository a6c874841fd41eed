import realGet from 'lodash.get';
import realSet from 'lodash.set';
import { expect, test } from 'vitest';
import get from '../../lodash.get/src';
import set from '../../lodash.set/src';
import { compare } from './differential/compare';
import { data, path, value } from './differential/recipes';

test('the override agrees with lodash.get 4.4.2', () => {
  compare([realGet, get], (read, ...args) => read(...args), [data, path, value]);
}, 0);

// At __proto__ the real one replaces a prototype. guard.test.ts holds that this one does not.
test('the override agrees with lodash.set 4.3.2', () => {
  compare(
    [realSet, set],
    (write, ...args) => write(...args),
    [data, path.filter((each) => !JSON.stringify(each).includes('__proto__')), value],
    {
      pathsOf: (_, each) => [each],
      reserved: [],
    },
  );
}, 0);

test('constructor and prototype are ordinary own keys', () => {
  class Car {
    drive() {}
    static build = () => new Car();
  }
  expect(
    JSON.stringify([set({}, 'car.constructor', 'F'), set(new Car(), 'constructor.prototype.x', 1)]),
  ).toBe('[{"car":{"constructor":"F"}},{"constructor":{"prototype":{"x":1}}}]');
  expect(['x' in new Car(), Object.keys(Car)]).toEqual([false, ['build']]);
});
