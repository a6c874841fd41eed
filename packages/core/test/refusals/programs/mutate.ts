import { batch, insert, modify, move, mutate, optic, remove, set } from '../../../src';
import { type State, s } from '../data';

declare class Basket {
  count: number;
  get total(): number;
}

interface Config {
  readonly id: number;
  readonly db: { port: number };
  readonly cache?: { size?: number };
  hosts: readonly string[];
  users: readonly { name: string }[];
  limits: ReadonlyMap<string, number>;
  flags: Readonly<Record<string, boolean>>;
  point: { readonly x: number; y: number };
  basket: Basket;
}
declare const config: Config;

// refused: Write without mutate
mutate(config, set('id', 1));
// refused: readonly
mutate(config, [set('db.port', 1), modify('id', (id) => id + 1)]);
// refused: readonly
mutate(config, batch([set('id', 1)]));
// refused: readonly
mutate(config, set('cache.size', 1));
// refused: readonly
mutate(config, remove('cache'));
// refused: readonly
mutate(config, set('hosts[0]', 'a'));
// refused: readonly
mutate(config, insert('hosts[0]', 'a'));
// refused: readonly
mutate(config, move('hosts[0]', 'hosts[1]'));
// refused: readonly
mutate(config.hosts, remove('[0]'));
// refused: readonly
mutate(config, set('limits.a', 1));
// refused: readonly
mutate(config, set('flags.a', true));
// refused: readonly
mutate(config, set('point.*', 0));
// refused: readonly
mutate(config, set('basket.total', 0));
const renumber = set('id', 1);
// refused: readonly
mutate(config, renumber);
// refused: may be missing
mutate(s, set('size.w', 1));

set(config, 'id', 1);
batch(config, [set('id', 1), set('hosts[0]', 'a')]);
mutate(config, set('db.port', 1));
mutate(config, set('cache?.size', 1));
mutate(config, set('hosts', []));
mutate(config, set('users[*].name', 'Ada'));
mutate(config, [set('point.y', 1), set('basket.count', 1)]);
mutate(s, [remove('rows[done=true]'), set('counts.a', 1), remove('size')]);
mutate(s.rows, [remove('[0]'), remove('[*].note'), modify('[*].id', (id) => id + 1)]);
mutate(s.point, set('[0]', 1));
mutate(s.counts, set('*', 0));
mutate(s.named, remove('a'));
mutate(s as object, set('a.b', 1));
mutate(s, set(optic<State>().at('user.age'), 1));
export const apply = <T extends object>(data: T, writer: (data: T) => T) => mutate(data, writer);
