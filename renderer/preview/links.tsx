import { ExternalLink } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import type { PreviewLink } from '../../core/model/views/preview';
import { openInBrowser } from '../page/addresses';
import { selectPage } from '../page/store';
import { usePreview } from './store';

/** It has no `href`, so no click, drag or key can make the window follow it. */
export function Link({ link, children }: { link: PreviewLink; children: ReactNode }): ReactElement {
  if (link.kind === 'inert') {
    return (
      <span className="pv-link inert" title={`${link.href} cannot be opened from the preview`}>
        {children}
      </span>
    );
  }
  const follow = (): void => {
    if (link.kind === 'external') return openInBrowser(link.url);
    usePreview.setState({ wanted: link });
    void selectPage(link.page);
  };
  return (
    <span
      className="pv-link"
      role="link"
      tabIndex={0}
      title={link.kind === 'page' ? link.page + (link.fragment && `#${link.fragment}`) : link.url}
      onClick={follow}
      onKeyDown={(event) => {
        if (event.key !== 'Enter') return;
        event.preventDefault();
        event.stopPropagation();
        follow();
      }}
    >
      {children}
      {link.kind === 'external' && <ExternalLink aria-hidden />}
    </span>
  );
}
