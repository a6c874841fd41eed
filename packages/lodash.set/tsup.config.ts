import { singleFunction } from '../../tsup.base';

export default singleFunction;
