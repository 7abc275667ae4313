import { render } from 'katex';
import { useLayoutEffect, useRef, type ReactElement } from 'react';

/** As MathML, which needs no font. Without `trust`, KaTeX refuses every command that links or loads. */
export default function Math({ tex, display }: { tex: string; display: boolean }): ReactElement {
  const holder = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const element = holder.current;
    if (!element) return;
    try {
      render(tex, element, { displayMode: display, output: 'mathml', strict: 'ignore', trust: false, maxSize: 20 });
    } catch {
      element.textContent = tex;
    }
  }, [tex, display]);
  return <span ref={holder} />;
}
