import { edit } from '../../../rules/layout';
import { fieldOf, textIn } from '../../../rules/site/files';
import type { ReadMeRule } from '../context';

export const apiPages: ReadMeRule = {
  id: 'api-page',
  title: 'API page',
  description: 'Names the OpenAPI file and operation that a reference page shows, and copies that file.',
  apply(page, context) {
    const { data = {}, entries = [] } = page.document.frontmatter ?? {};
    const entry = entries.find(({ name }) => name === 'api');
    if (!entry) return;
    const [file = '', id = ''] = ['file', 'operationId'].map((key) => textIn(fieldOf(data.api, key)));
    const found = context.findOperation(page.path, file, id);
    const copy = found && page.target.frontmatterKeys.known.has('openapi') ? page.places.file(found.path) : undefined;
    if (found && copy?.kind === 'moved') {
      const edits = [edit(entry.lines, `openapi: ${JSON.stringify(`${copy.href} ${found.operation}`)}\n`)];
      page.propose({ summary: `Show ${found.operation}`, edits });
      return;
    }
    const why = found
      ? `${page.target.label} does not draw API operations`
      : `The operation ${id} is not in ${file || 'any file'}`;
    page.flag(entry.key, `${why}, so the page shows only its own text.`);
    // Mintlify has a key of this name, and cannot read ReadMe's value.
    page.propose({ summary: 'api → readme_api', edits: [edit(entry.key, 'readme_api')], risk: 'review' });
  },
};
