import { walk } from '../../../markdown/parse';
import type { TargetParts } from '../../types';
import { preview } from '../preview';
import { anchorsIn } from './anchors';
import { compile } from './compile';
import { proof } from './proof';
import { proposeSiteFiles, siteFileRules } from './site-files';
import { syntax } from './syntax';

const UNPUBLISHED_AS_MD = /(^|\/)(readme|license|changelog|contributing|contribute|skill)$/i;
const RESERVED = /^(_?snippets\/|(authed\/)?mcp$)|(^|\/)(node_modules|\.[^/]+)\//;
// Not scripts or styles, which Mintlify would load on every page.
const SERVED =
  /\.(a?png|avif|bmp|gif|ico|jfif|jpe?g|svgz?|tiff?|webp|mp4|webm|ogg|avi|mov|mkv|m4[av]|mp3|wav|flac|aac|pdf|txt|(doc|xls|ppt)x?|rtf|od[tsp]|[ct]sv|xml|woff2?|[ot]tf|zip|7z|tar|gz|json|ya?ml)$/i;

function holdsMdx(output: string): boolean {
  const { tree, ids } = compile(output);
  let found = !tree || ids.length > 0;
  if (tree) walk(tree, (node) => !(found ||= node.type.startsWith('mdx')));
  return found;
}

export const target: Omit<TargetParts, 'checks'> = {
  choice: { label: 'Mintlify', hint: 'Pages, navigation and redirects' },
  syntax,
  configFile: 'docs.json',
  protectedFolders: ['openapi', 'styles', 'logo', 'links'],
  isReserved: (stem) => RESERVED.test(stem),
  servesFile: (path) => SERVED.test(path),
  needsMdxExtension: (stem, output) => UNPUBLISHED_AS_MD.test(stem) || holdsMdx(output),
  anchorsIn,
  proof,
  preview,
  faultIn: (output) => compile(output).fault,
  proposeSiteFiles,
  siteFileRules,
};
