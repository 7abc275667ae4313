import { app, protocol, session } from 'electron';
import { readAsset } from '../cli/web/assets';
import { paths } from './paths';

export const APP_URL = 'app://galley/';

const LOCAL_SCHEMES = ['app:', 'data:', 'blob:', 'devtools:'];
const GRANTED_PERMISSION = 'clipboard-sanitized-write';

/** Must run before the app is ready. */
export function restrictWebContents(): void {
  // Workers and relative URLs need a standard, secure scheme.
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true, codeCache: true } },
  ]);
  app.on('web-contents-created', (_event, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.on('will-frame-navigate', (event) => {
      const isReload = event.isMainFrame && event.url === APP_URL;
      if (!isReload) event.preventDefault();
    });
  });
}

/** Serves the renderer, and leaves it no network, no files and no device. */
export function restrictSession(): void {
  protocol.handle('app', async ({ url }) => {
    const asset = url.startsWith(APP_URL) ? await readAsset(paths.renderer, new URL(url).pathname) : undefined;
    return asset ? new Response(asset.body, { headers: asset.headers }) : new Response(null, { status: 404 });
  });
  const { defaultSession } = session;
  defaultSession.setPermissionRequestHandler((_contents, name, answer) => answer(name === GRANTED_PERMISSION));
  defaultSession.setPermissionCheckHandler((_contents, name) => name === GRANTED_PERMISSION);
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) =>
    answer({ cancel: !LOCAL_SCHEMES.some((scheme) => url.startsWith(scheme)) }),
  );
  // The spell checker would download its dictionaries.
  defaultSession.setSpellCheckerEnabled(false);
  defaultSession.setSpellCheckerLanguages([]);
}
