import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mergeRegions } from '../../core/generate/regions';

describe.each([
  ['README.md', (words) => `<!-- ${words} -->`],
  ['page.mdx', (words) => `{/* ${words} */}`],
])('regions in %s', (path, mark) => {
  const region = (id, text) => `${mark(`galley:begin ${id}`)}\n\n${text}\n\n${mark(`galley:end ${id}`)}\n`;
  const manual = (text) => `${mark('@manual')}\n${text}\n${mark('@end-manual')}`;
  const merge = (existing, text) => mergeRegions(path, existing, [{ id: 'api', text }], '# Title\n');

  it('starts a new file with its head, and adds to the end of one that a person wrote', () => {
    expect(merge(undefined, 'New')).toBe(`# Title\n\n${region('api', 'New')}`);
    expect(merge('Mine', 'New')).toBe(`Mine\n\n${region('api', 'New')}`);
  });

  it('keeps every byte outside, with a byte order mark and CRLF', () => {
    const file = (text) => `\uFEFFMine  \n${region('api', text)}\n\n*also* mine`.replaceAll('\n', '\r\n');
    expect(merge(file('Old'), 'New\ntext')).toBe(file('New\ntext'));
  });

  it('puts a new region beside its neighbour, and removes one that is not wanted', () => {
    const regions = ['a', 'b', 'c'].map((id) => ({ id, text: id }));
    expect(mergeRegions(path, `${region('b', 'x')}\nMine\n\n${region('gone', 'x')}`, regions)).toBe(
      `${region('a', 'a')}\n${region('b', 'b')}\n${region('c', 'c')}\nMine\n`,
    );
  });

  it('keeps a manual block after its paragraph, or under its heading once that has gone', () => {
    const old = region('api', `## A\n\nOne\n\n${manual('## Mine')}\n\nTwo\n\n## B\n\nThree\n\n${manual('On B')}`);
    expect(merge(old, '## Z\n\n## A\n\nOne\n\nNew')).toBe(
      region('api', `## Z\n\n## A\n\nOne\n\n${manual('## Mine')}\n\nNew\n\n## B\n\n${manual('On B')}`),
    );
  });

  it.each([`## A\n\n${mark('@manual')}\nMine`, `${mark('@manual')}\n## A\n\nMine`, `## A ${mark('@manual')}\n\nMine`])(
    'leaves the whole section of a lone marker: %j',
    (section) => {
      expect(merge(region('api', `Old\n\n${section}\n\n## B\n\nOld`), 'New\n\n## A\n\nNew\n\n## B\n\nNew')).toBe(
        region('api', `New\n\n${section}\n\n## B\n\nNew`),
      );
    },
  );

  it('keeps the headings that a person wrote under a lone marker', () => {
    const own = `${mark('@manual')}\n\n## Mine\n\nWords\n\n### More\n\nWords`;
    expect(merge(region('api', `## A\n\nOld\n\n${own}\n\n## B\n\nOld`), '## A\n\nNew\n\n## B\n\nNew')).toBe(
      region('api', `## A\n\nNew\n\n${own}\n\n## B\n\nNew`),
    );
  });

  it('still updates what stands above a lone marker', () => {
    const own = `${mark('@manual')}\nMine\n\nSame`;
    expect(merge(region('api', `## A\n\nOld\n\n${own}`), '## A\n\nNew\n\nSame')).toBe(
      region('api', `## A\n\nNew\n\n${own}`),
    );
  });

  it('leaves a region that is itself marked', () => {
    const frozen = `${mark('galley:begin api @manual')}\nMine\n${mark('galley:end api')}\n`;
    expect(merge(frozen, 'New')).toBe(frozen);
  });

  it('takes a marker in code for an example', () => {
    const example = `\`\`\`md\n${mark('galley:begin api')}\n\`\`\`\n\nUse \`${mark('galley:end api')}\`.\n`;
    expect(merge(example, 'New')).toBe(`${example}\n${region('api', 'New')}`);
  });

  it.each([
    [`Mine\n${mark('galley:begin api')}\n`, ':2: "galley:begin api" has no "galley:end api"'],
    [`${mark('galley:end api')}\n`, ':1: "galley:end api" has no "galley:begin api"'],
    [region('api', region('inner', 'x')), ':1: "galley:begin api" has no "galley:end" before'],
    [region('api', 'x') + region('api', 'y'), ':6: there is a second region'],
    [`Mine ${mark('galley:begin api')}\n`, ':1: a region marker needs'],
    [region('api', `Mine\n${mark('@end-manual')}`), ':4: "@end-manual" has no "@manual"'],
  ])('refuses damaged markers: %j', (text, message) => {
    expect(() => merge(text, 'New')).toThrow(path + message);
  });

  it('never loses a manual block, and settles in one run', () => {
    const parts = fc.array(fc.constantFrom('## A', '## B', '### C', 'One', 'Two', '```\nOne\n\n## A\n```'), {
      maxLength: 6,
    });
    const property = fc.property(parts, parts, parts, (before, after, fresh) => {
      const once = merge(region('api', [...before, manual('Mine'), ...after].join('\n\n')), fresh.join('\n\n'));
      expect(once.split(manual('Mine'))).toHaveLength(2);
      expect(merge(once, fresh.join('\n\n'))).toBe(once);
    });
    fc.assert(property, { seed: 8, numRuns: 300 });
  });
});
