import { attributeOf } from '../../../markdown/elements';
import { escapeText, migrateMarker } from '../../../markdown/escape';
import type { Range } from '../../../model/change';
import { edit } from '../../../rules/layout';
import type { Page } from '../../../rules/page';
import type { ReadMeRule } from '../context';

export const variables: ReadMeRule = {
  id: 'variable',
  title: 'Variable or glossary term',
  description: "Writes a glossary term as its words, and marks a variable, whose value is in ReadMe's settings.",
  apply(page) {
    for (const marker of page.document.markers) {
      if (marker.kind !== 'variable' || page.isTaken(marker.start)) continue;
      const name = page.text.slice(marker.start + 2, marker.end - 2);
      if (name.startsWith('glossary:')) proposeTerm(page, marker, name.slice('glossary:'.length));
      else proposeVariable(page, marker, name);
    }
    for (const element of page.elements()) {
      const { name, open, close } = element;
      if (name !== 'Glossary' && name !== 'Variable') continue;
      const named = attributeOf(element, 'term', 'name', 'variable')?.text ?? '';
      page.claim(element);
      if (name === 'Variable') proposeVariable(page, element, named);
      else if (!close) proposeTerm(page, open, named);
      else page.propose({ summary: 'Write the glossary term as text', edits: [edit(open, ''), edit(close, '')] });
    }
  },
};

function proposeTerm(page: Page, range: Range, term: string): void {
  page.propose({ summary: `Write the glossary term “${term}” as text`, edits: [edit(range, escapeText(term))] });
}

function proposeVariable(page: Page, range: Range, name: string): void {
  const edits = [edit(range, `${escapeText(name)}${migrateMarker(`ReadMe filled in the variable ${name}`)}`)];
  page.flag(range, `The value of the variable ${name} is in ReadMe's settings, not in the export. Write it here.`);
  page.propose({ summary: `Show the variable ${name} by its name`, edits, risk: 'review' });
}
