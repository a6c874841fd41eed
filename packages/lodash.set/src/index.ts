import set from '@pathlens/lodash/set';

export default set;
