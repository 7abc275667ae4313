/** The folders of the renderer, lowest first. One may import only those of the rows above its own. */
const RENDERER_LAYERS = [
  ['client', 'styles', 'theme', 'ui'],
  ['dialogs', 'toasts'],
  // What is open: the site, its list of pages, and the page on screen.
  ['workspace'],
  ['pages'],
  ['page'],
  // Features, each with its state, its actions and its panels.
  ['changes', 'conflicts', 'model', 'preview', 'proofs', 'queue', 'report', 'since'],
  ['comments', 'components', 'drift', 'findings', 'rules'],
  ['commit', 'editor', 'opening'],
  ['generate', 'site'],
  // The table of commands calls on every feature, so a view that shows a command's button comes after it.
  ['commands'],
  ['overview', 'page-list', 'page-view', 'rules-view', 'welcome'],
  ['shell'],
];

/** The places in the renderer that one of its files may import. The entry files at its top may import any. */
export function placesInRenderer([, folder, inFolder]) {
  if (inFolder === undefined) return ['renderer'];
  const row = RENDERER_LAYERS.findIndex((folders) => folders.includes(folder));
  return [...RENDERER_LAYERS.slice(0, Math.max(row, 0)).flat(), folder].map((place) => `renderer/${place}`);
}
