/** What a navigation can be divided into, outermost first: the key of the list, and the key that names an item of it. */
export const DIVISIONS = {
  products: 'product',
  languages: 'language',
  versions: 'version',
  tabs: 'tab',
  dropdowns: 'dropdown',
  anchors: 'anchor',
  menu: 'item',
} as const;
