import { expect, it } from 'vitest';
import { proveAddresses, redirectsFor, type AddressProofInput } from '../../core/proof/address';

function prove(more: Partial<AddressProofInput>, redirects: Record<string, string> = {}) {
  return proveAddresses({
    sourcePath: 'a.md',
    source: '',
    oldUrl: '/old/café/',
    oldAnchors: [],
    newUrl: '/new/café',
    hasAnchor: () => false,
    redirects: () => redirectsFor(Object.entries(redirects).map(([source, destination]) => ({ source, destination }))),
    ...more,
  }).map(({ line, message }) => `${line}: ${message}`);
}

it('passes a page that stayed, or that redirects lead to', () => {
  expect(prove({ newUrl: '/old/café' })).toEqual([]);
  expect(prove({}, { '/old/caf%C3%A9': '/between', '/between': '/new/café' })).toEqual([]);
  expect(prove({}, { '/old/:slug*': '/new/:slug*' })).toEqual([]);
});

it('reports a missing, wrong or looping redirect', () => {
  expect(prove({})).toEqual(['1: The old address /old/café/ has no redirect. Redirect it to /new/café.']);
  expect(prove({}, { '/old/café': '/other' })[0]).toContain('leads to /other');
  expect(prove({}, { '/old/café': '/b', '/b': '/old/café' })[0]).toContain('in a loop');
});

it('reports a lost anchor on its heading', () => {
  const page = { source: '## Kept\n\n## v1.2\n\n## Other {#own}', oldUrl: '/a', newUrl: '/a' };
  expect(prove({ ...page, oldAnchors: ['kept', 'v12', 'own'], hasAnchor: (id) => id === 'kept' })).toEqual([
    expect.stringMatching(/^3: Links to \/a#v12 /),
    expect.stringMatching(/^5: Links to \/a#own /),
  ]);
});
