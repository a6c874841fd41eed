// Built from the lodash package's source, so that the tarball has no dependency.
import { get } from '../../lodash/src/functions/get';

export default get;
