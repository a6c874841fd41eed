import type { Placeholder as Gap } from '../fp/placeholder';
import type { Curried2, Curried3, Writer1, Writer2 } from './curried';
import type { Customizer, Loose } from './loose';
import type { ByName, ByNumber, Many, Maybe, PropertyPath as Path } from './path';

type Collection<V> = Maybe<ByName<V> | ByNumber<V>>;

export type FpAt = {
  (paths: Path): <V>(object: Collection<V>) => V[];
  <T extends object>(keys: Many<keyof T>): (object: Maybe<T>) => T[keyof T][];
  <V>(paths: Gap, object: Collection<V>): (paths: Path) => V[];
  <T extends object>(keys: Gap, object: Maybe<T>): (keys: Many<keyof T>) => T[keyof T][];
  <V>(paths: Path, object: Collection<V>): V[];
  <T extends object>(keys: Many<keyof T>, object: Maybe<T>): T[keyof T][];
};

export type FpHas = {
  (path: Path): <T>(object: T) => boolean;
  <T>(path: Gap, object: T): (path: Path) => boolean;
  <T>(path: Path, object: T): boolean;
};

export type FpResult = {
  (path: Path): <Result>(object: Loose) => Result;
  (path: Gap, object: Loose): <Result>(path: Path) => Result;
  <Result>(path: Path, object: Loose): Result;
};

type PickFrom<T> = {
  <K extends keyof T>(keys: Many<K>): Pick<T, K>;
  (paths: Path): Partial<T>;
};

export type FpPick = {
  <T extends object, K extends keyof T>(keys: Many<K>): (object: T) => Pick<T, K>;
  (paths: Path): <T>(object: Maybe<T>) => Partial<T>;
  <T extends object>(keys: Gap, object: T): PickFrom<T>;
  <T>(paths: Gap, object: Maybe<T>): (paths: Path) => Partial<T>;
  <T extends object, K extends keyof T>(keys: Many<K>, object: T): Pick<T, K>;
  <T>(paths: Path, object: Maybe<T>): Partial<T>;
};

type OmitFrom<T> = {
  <K extends keyof T>(keys: Many<K>): Omit<T, K>;
  (paths: Path): Partial<T>;
};

export type FpOmit = {
  <T extends object, K extends keyof T>(keys: Many<K>): (object: Maybe<T>) => Omit<T, K>;
  (paths: Path): <T extends object>(object: Maybe<T>) => Partial<T>;
  <T extends object>(paths: Gap, object: Maybe<T>): OmitFrom<T>;
  <T extends object, K extends keyof T>(keys: Many<K>, object: Maybe<T>): Omit<T, K>;
  <T extends object>(paths: Path, object: Maybe<T>): Partial<T>;
};

export type FpUnset = {
  (path: Path): <T>(object: T) => T;
  <T>(path: Gap, object: T): (path: Path) => T;
  <T>(path: Path, object: T): T;
};

/** `setWith`, where `V` is the value, and `updateWith`, where it is the updater. */
export type FpWriteWith<V> = {
  <T extends object>(customizer: Customizer<T>): Curried3<Path, V, T, T>;

  (customizer: Gap, path: Path): Writer2<Customizer<Loose>, V>;
  <T extends object>(customizer: Customizer<T>, path: Path): Curried2<V, T, T>;

  (customizer: Gap, path: Gap, value: V): Writer2<Customizer<Loose>, Path>;
  (customizer: Gap, path: Path, value: V): Writer1<Customizer<Loose>>;
  <T extends object>(customizer: Customizer<T>, path: Gap, value: V): Curried2<Path, T, T>;
  <T extends object>(customizer: Customizer<T>, path: Path, value: V): (object: T) => T;

  <T extends object>(
    customizer: Gap,
    path: Gap,
    value: Gap,
    object: T,
  ): Curried3<Customizer<T>, Path, V, T>;
  <T extends object>(
    customizer: Gap,
    path: Path,
    value: Gap,
    object: T,
  ): Curried2<Customizer<T>, V, T>;
  <T extends object>(
    customizer: Gap,
    path: Gap,
    value: V,
    object: T,
  ): Curried2<Customizer<T>, Path, T>;
  <T extends object>(
    customizer: Gap,
    path: Path,
    value: V,
    object: T,
  ): (customizer: Customizer<T>) => T;
  <T extends object>(
    customizer: Customizer<T>,
    path: Gap,
    value: Gap,
    object: T,
  ): Curried2<Path, V, T>;
  <T extends object>(customizer: Customizer<T>, path: Path, value: Gap, object: T): (value: V) => T;
  <T extends object>(customizer: Customizer<T>, path: Gap, value: V, object: T): (path: Path) => T;
  <T extends object>(customizer: Customizer<T>, path: Path, value: V, object: T): T;
  <T extends object, Result>(customizer: Customizer<T>, path: Path, value: V, object: T): Result;
};
