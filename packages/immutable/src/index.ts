import './types';

export { containers } from './containers/all';
export { persistentMap } from './containers/persistent-map';
export * from './operations';
