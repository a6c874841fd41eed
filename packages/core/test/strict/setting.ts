export {};

declare module '../../src' {
  interface Settings {
    strictWrites: true;
  }
}
