export { languageOf } from './languages';
export { coverageOf } from './link';
export { outline } from './outline';
export { scanFolder } from './scan-folder';
export { scanText } from './scan-text';
export { qualifiedName } from './symbols';
export type * from './types';
