export { copyRecord } from '../values/copy';
export { copyFault, isBound } from '../values/copy-fault';
export { onlyReads } from '../values/only-reads';
export { hasPrivateState, usesPrivateState } from '../values/private-state';
export { shallowCopy } from '../values/shallow-copy';
export { tagOf } from '../values/shape';
