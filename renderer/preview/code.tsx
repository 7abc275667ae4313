import { common, createLowlight } from 'lowlight';
import { useMemo, type ReactElement } from 'react';
import type { CodeNode } from '../../core/model/views/preview';

const MAX_COLOURED_LENGTH = 50_000;

const lowlight = createLowlight(common);
lowlight.registerAlias({ markdown: ['mdx'], json: ['json5'], bash: ['terminal'], xml: ['vue', 'svelte'] });

type Token = ReturnType<typeof lowlight.highlight>['children'][number];
type Line = { text: string; className?: string }[];

function linesOf(code: string, language: string): Line[] {
  const lines: Line[] = [[]];
  function add(token: Token, className?: string): void {
    if (token.type === 'element')
      for (const child of token.children) add(child, [token.properties.className].flat().join(' '));
    if (token.type !== 'text') return;
    for (const [index, text] of token.value.split(/\r?\n/).entries()) {
      if (index > 0) lines.push([]);
      if (text) lines.at(-1)?.push({ text, className });
    }
  }
  if (code.length < MAX_COLOURED_LENGTH && lowlight.registered(language))
    lowlight.highlight(language, code).children.forEach((token) => add(token));
  else add({ type: 'text', value: code });
  return lines;
}

/** In a code group the tab shows the title. */
export function Code({ node, inGroup }: { node: CodeNode & { at?: number }; inGroup?: boolean }): ReactElement {
  const { code, language, title, highlighted, numbered, at } = node;
  const lines = useMemo(() => linesOf(code, language), [code, language]);
  const marked = new Set(highlighted);
  const heading = title ?? (language === 'mermaid' ? 'Mermaid diagram, shown as its code' : undefined);
  return (
    <div className="pv-code" data-at={at}>
      {heading && !inGroup && <div className="pv-code-title">{heading}</div>}
      <pre data-numbered={numbered || undefined}>
        {lines.map((line, index) => (
          <span key={index} className={marked.has(index + 1) ? 'pv-line marked' : 'pv-line'}>
            {line.map(({ text, className }, part) =>
              className ? (
                <span key={part} className={className}>
                  {text}
                </span>
              ) : (
                text
              ),
            )}
            {'\n'}
          </span>
        ))}
      </pre>
    </div>
  );
}
