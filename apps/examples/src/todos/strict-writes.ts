import '@pathlens/core';

// With this, a write compiles only if its result is of the type that it claims.
declare module '@pathlens/core' {
  interface Settings {
    strictWrites: true;
  }
}
