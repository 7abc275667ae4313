import { join } from 'node:path';

const built = (path: string): string => join(import.meta.dirname, '..', path);

export const paths = {
  core: built('main/core.js'),
  preload: built('preload/index.cjs'),
  renderer: built('renderer'),
  icon: built('resources/icon.png'),
  sample: built('resources/sample'),
};
