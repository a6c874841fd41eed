/** @hidden */
export interface Settings {
  strictWrites: true;
}

export type IsStrict = true;
