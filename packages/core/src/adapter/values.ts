export { tagOf } from '../values/shape';
