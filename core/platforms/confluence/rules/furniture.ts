import { findAll, hasClass, wordsOf, type HtmlElement } from '../../../html/tree';
import { IMAGE_FILE } from '../../../rules/address';
import { macroName } from '../macro';
import { SPACE_SEPARATOR, withId } from '../read-export';
import type { ConfluenceRule } from '../rule';

const ICON = /^(\.\/)?(images\/icons\/(?!emoticons)|aa-avatar\/)|\/universal_avatar\/|\/viewavatar\?/;
const CONTROLS = ['userLogoLink', 'aui-icon', 'plugin_attachments_upload_container', 'refresh-issues-bottom', 'hidden'];

/** The section that lists a page's attachments or its comments. */
function sectionOf(element: HtmlElement): string | undefined {
  if (!hasClass(element, 'pageSection')) return undefined;
  return ['attachments', 'comments'].find((id) => withId(element, id)?.attributes.class === 'pageSectionTitle');
}

export const furniture: ConfluenceRule = {
  id: 'export-furniture',
  title: 'Export furniture',
  description: 'Removes what the export adds to a page: breadcrumbs, byline, icons, attachment list, comments, footer.',
  read(element, page, { titleHeading }) {
    const { name, attributes, parent } = element;
    if (element === titleHeading) return { as: 'title' };
    if (attributes.id === 'title-heading') {
      // The index is headed "Space Details", and takes the space's name.
      if (!wordsOf(element).endsWith(page.meta?.title ?? '')) return { as: 'nothing' };
      const cut = page.text.slice(element.start, element.end).indexOf(SPACE_SEPARATOR);
      return { as: 'title', drops: [{ start: element.start, end: element.start + Math.max(cut, 0) }] };
    }
    const section = sectionOf(element);
    if (section === 'comments') return { as: 'nothing', risk: 'review' };
    if (section === 'attachments') {
      const unused = unusedFiles(element, page.text.slice(0, element.start));
      return { as: 'nothing', note: unused && `Only the attachment list names ${unused}, so it is not copied.` };
    }
    const isFurniture =
      attributes.id === 'breadcrumb-section' ||
      (attributes.id === 'footer' && parent?.attributes.id === 'page') ||
      (hasClass(element, 'page-metadata') && parent?.attributes.id === 'content') ||
      (name === 'img' && (ICON.test(attributes.src ?? '') || hasClass(element, 'icon'))) ||
      CONTROLS.some((each) => hasClass(element, each) && (each !== 'hidden' || name === 'fieldset')) ||
      name === 'ac:placeholder' ||
      macroName(element) === 'attachments';
    return isFurniture ? { as: 'nothing' } : undefined;
  },
};

/** Images are left out: the list has every earlier version of each. */
function unusedFiles(list: HtmlElement, body: string): string | undefined {
  const links = findAll(list, ({ name }) => name === 'a');
  const used = new Set(links.filter(({ attributes }) => body.includes(attributes.href ?? '')).map(wordsOf));
  const names = new Set(links.map(wordsOf).filter((name) => !used.has(name) && !IMAGE_FILE.test(name)));
  return [...names].join(', ') || undefined;
}
