import { library } from '../../tsup.base';

export default library({
  index: 'src/index.ts',
  tree: 'src/tree/index.ts',
  patch: 'src/patch/index.ts',
  adapter: 'src/adapter/index.ts',
  compile: 'src/compile/index.ts',
});
