import type { HtmlTag, ShownTag, SourceProof } from '../../proof/syntax';

const UNSEEN = /^ac:(task-id|task-uuid|task-status|placeholder|adf-fallback|adf-attribute)$/;
/** The parameters of a macro that a reader sees. The rest only set how it looks. */
const SHOWN_PARAMETER = /^(title|key|body)$/;
const CODE_MACRO = /^(code|noformat)$/;

function readHtmlTag({ name, attributes }: HtmlTag, parent: HtmlTag | undefined): ShownTag {
  if (UNSEEN.test(name)) return { hides: true };
  if (/^ac:(default-)?parameter$/.test(name)) return { hides: !SHOWN_PARAMETER.test(attributes['ac:name'] ?? '') };
  if (name === 'ac:plain-text-body') return { isCode: CODE_MACRO.test(parent?.attributes['ac:name'] ?? '') };
  if (name === 'ac:image') return { words: attributes['ac:alt'] };
  if (name.startsWith('ri:') && (parent?.name === 'ac:link' || parent?.name === 'ac:image')) {
    const named = attributes['ri:filename'] ?? attributes['ri:content-title'] ?? '';
    return { address: attributes['ri:value'] ?? encodeURIComponent(named), isImage: parent.name === 'ac:image' };
  }
  return { isCode: attributes.class?.includes('syntaxhighlighter-pre') };
}

export const proof: SourceProof = { readHtmlTag };
