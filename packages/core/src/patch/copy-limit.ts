import { ascend, descend, type Pass } from '../documents/pass';
import { fail } from '../error';
import { MAX_COPIED } from '../path/limits';
import { branchOf } from '../walker/access';
import { eachChild } from '../walker/each-child';

const CHARACTERS_FOR_A_VALUE = 100;

const sizeOfText = (value: unknown): number =>
  typeof value === 'string' ? Math.floor(value.length / CHARACTERS_FOR_A_VALUE) : 0;

/**
 * Counts the values that a patch's `copy` operations add. Each can double the data, so a short patch
 * could otherwise fill the memory, or give a result that takes for ever to walk.
 */
export class CopyLimit {
  private copied = 0;

  constructor(private readonly pass: Pass) {}

  /** Counts a value and all that is in it, as often as it stands there. A link back counts as one. */
  count(value: unknown, pointer: string): void {
    const { pass } = this;
    this.copied += 1 + sizeOfText(value);
    if (this.copied > MAX_COPIED)
      fail('limit', `The patch copies over ${MAX_COPIED} values`, pointer);
    const container = branchOf(value, pass.run);
    if (!container || pass.ancestors.includes(value)) return;
    descend(pass, value);
    eachChild(value, container, (child, key) => {
      this.copied += sizeOfText(key);
      this.count(child, pointer);
      return true;
    });
    ascend(pass);
  }
}
