export { isIndex } from '../walker/access';
