import get from '@pathlens/lodash/get';

export default get;
