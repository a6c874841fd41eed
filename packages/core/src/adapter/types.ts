export type { Marker, Unchecked } from '../types/markers';
