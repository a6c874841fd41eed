// src/site/workers.ts makes these two modules when it bundles the workers.

declare module 'generated:declarations' {
  const files: Record<string, string>;
  export default files;
}

declare module 'generated:modules' {
  const modules: Record<string, unknown>;
  export default modules;
}
