import { createServer } from 'node:http';
import { expect, it, onTestFinished } from 'vitest';
import { targetChecker } from '../../core/platforms/checkers';
import { memoryFiles } from '../../core/qa';
import { findDeadLinks, isPublic } from '../../core/qa/external';

it('asks once for each address, only when told to, and follows redirects', async () => {
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    response.writeHead(Number(url.slice(1)), { location: '/410' }).end();
  });
  await new Promise((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => void server.close());
  const origin = `http://127.0.0.1:${server.address().port}`;
  const text = ['200', '404', '404#again', '403', '500', '301'].map((path) => `[a](${origin}/${path})`).join('\n');
  const checker = targetChecker(memoryFiles({ 'a.mdx': text }));
  const dead = () =>
    checker.checkAll().flatMap(({ rule, line, severity }) => (rule === 'link-external' ? `${line} ${severity}` : []));

  await findDeadLinks(checker.site);
  expect([dead(), asked]).toEqual([[], []]);
  await findDeadLinks(checker.site, (url) => url.origin === origin);
  expect(dead()).toEqual(['2 error', '3 error', '5 warning', '6 error']);
  expect(asked.toSorted()).toEqual(['/200', '/301', '/403', '/404', '/410', '/500']);
});

it('takes only named, public hosts for external', () => {
  const names = [
    'localhost:3000',
    '[::1]',
    '192.0.2.1',
    'wiki.internal',
    'api.example.com',
    'a:b@nodejs.org',
    'nodejs.org',
  ];
  expect(names.filter((name) => isPublic(new URL(`https://${name}/`)))).toEqual(['nodejs.org']);
});
