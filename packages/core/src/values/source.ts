// The language cannot tell whether an object has private state, or what a function has closed over,
// so pathlens looks at source text. It does not parse it, so a string or a comment that looks like
// code may get a copy refused. That is safer than a parser, whose mistakes could hide real code.

export const sourceOf = (method: unknown): string => Function.prototype.toString.call(method);

/** Source with no spaces beside its signs, so that one pattern fits it whether minified or not. */
export const compact = (source: string): string =>
  source.replace(/\s+/g, ' ').replace(/ ?([^\w$ ]) ?/g, '$1');

/** The source of one class, without that of its base classes. */
export interface ClassSource {
  /** The constructor, and the declarations of fields. */
  setup: string;
  /** The methods and accessors of its instances. */
  methods: string[];
  statics: string[];
}

/** The sources of an object's own methods and accessors. */
const methodsOf = (owner: object): string[] =>
  Reflect.ownKeys(owner)
    .filter((key) => key !== 'constructor')
    .flatMap((key) => Object.values(Object.getOwnPropertyDescriptor(owner, key) as object))
    .filter((member) => typeof member === 'function')
    .map(sourceOf);

function classSourceOf(prototype: object): ClassSource {
  const type = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value;
  const methods = methodsOf(prototype);
  if (typeof type !== 'function') return { setup: '', methods, statics: [] };
  const statics = methodsOf(type);
  let setup = sourceOf(type);
  for (const member of [...methods, ...statics]) setup = setup.replace(member, ';');
  return { setup, methods, statics };
}

/** Makes a test of whether a value's class, or a base class, fits. It reads each class only once. */
export function classTest(fits: (source: ClassSource) => boolean): (value: object) => boolean {
  const answers = new WeakMap<object, boolean>();
  return function test(value: object): boolean {
    const prototype: object | null = Object.getPrototypeOf(value);
    if (!prototype) return false;
    let answer = answers.get(prototype);
    if (answer === undefined) {
      answer = fits(classSourceOf(prototype)) || test(prototype);
      answers.set(prototype, answer);
    }
    return answer;
  };
}

/** `self=this`. The groups hold the sign before it and the name. */
const ALIAS = /([^.\w$])([\w$]+)=this(?![\w$.[?])/g;
/** `=callSuper(this,Class,list(args))`, by which a subclass gets its `this` in ES5. */
const SUPER_CALL = /=(\(0,)?[\w$.]+\)?\(this(,([^()]|\([^()]*\))*)?\)/g;

/** Compact code with `this` in the place of each other name that it is given. */
export function withoutAliases(given: string): string {
  const code = given.startsWith('function') ? given.replace(SUPER_CALL, '=this') : given;
  const aliases = Array.from(code.matchAll(ALIAS), (match) => match[2]);
  return code
    .replace(ALIAS, '$1this')
    .replace(/\.?[\w$]+/g, (word) => (aliases.includes(word) ? 'this' : word));
}
