import { handAssign } from './by-hand';
import { type Contender, contender } from './contender';
import { byKeys, byText, type Writer } from './sets';

const ourLodash = async () => (await import('@pathlens/lodash')).set;
const lodash = async () => (await import('lodash')).default.set;
const esToolkit = async () => (await import('es-toolkit/compat/set')).default;
const dset = async () => (await import('dset')).dset;
const dotProp = async () => (await import('dot-prop')).setProperty;

/** Writers that change their input. They copy nothing, so they race only each other. */
export const assigners: Contender<Writer>[] = [
  contender('pathlens-lodash', 'string', 'string', async () => byText(await ourLodash())),
  contender('pathlens-lodash:keys', 'prebuilt', 'key array', async () => byKeys(await ourLodash())),
  contender('core', 'string', 'mutate', async () => {
    const { mutate, set } = await import('@pathlens/core');
    return byText((source, text, value) => mutate(source, set(text, value)));
  }),
  contender('hand', 'code', 'assignment', async () => (address) => handAssign(address.keys)),
  contender('lodash', 'string', 'string', async () => byText(await lodash())),
  contender('lodash:keys', 'prebuilt', 'key array', async () => byKeys(await lodash())),
  contender('es-toolkit', 'string', 'string', async () => byText(await esToolkit())),
  contender('es-toolkit:keys', 'prebuilt', 'key array', async () => byKeys(await esToolkit())),
  contender('dset', 'string', 'string', async () => byText(await dset())),
  contender('dset:keys', 'prebuilt', 'key array', async () => byKeys(await dset())),
  contender('dot-prop', 'string', 'string', async () => byText(await dotProp())),
  contender('dot-prop:keys', 'prebuilt', 'key array', async () => byKeys(await dotProp())),
];
