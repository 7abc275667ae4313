import { CloudOff, TriangleAlert } from 'lucide-react';
import { useEffect, useState, type ReactElement } from 'react';
import { messageOf } from '../../core/model/errors';
import type { ImageNode, Shape } from '../../core/model/views/preview';
import { call } from '../client/client';
import { openInBrowser } from '../page/addresses';
import { Button } from '../ui/button';

export function Placeholder({
  label,
  address,
  url,
  isFault,
}: Omit<Shape & { type: 'placeholder' }, 'type'>): ReactElement {
  return (
    <span className="pv-placeholder" data-tone={isFault ? 'bad' : 'quiet'}>
      {isFault ? <TriangleAlert /> : <CloudOff />}
      <span className="grow">
        <strong>{label}</strong>
        <span className="pv-address" title={address}>
          {address}
        </span>
      </span>
      {url && (
        <Button
          label="Open in browser"
          size="small"
          onClick={(event) => {
            // A badge is often the text of a link.
            event.stopPropagation();
            openInBrowser(url);
          }}
        />
      )}
    </span>
  );
}

export function Image({ node: { id, dataUrl, alt, width } }: { node: ImageNode }): ReactElement | null {
  const [read, setRead] = useState<{ url?: string; error?: string }>({ url: dataUrl });
  useEffect(() => {
    if (id === undefined) return;
    call('previewImage', { id }).then(
      (url) => setRead({ url }),
      (error: unknown) => setRead({ error: messageOf(error) }),
    );
  }, [id]);
  if (read.error) return <Placeholder label={alt || 'Image'} address={read.error} isFault />;
  const onError = (): void => setRead({ error: 'This file cannot be drawn as an image.' });
  return read.url ? <img src={read.url} alt={alt} width={width} draggable={false} onError={onError} /> : null;
}
