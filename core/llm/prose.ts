// Asks for new text about a set of symbols. Those that do not fit one request are first summed up in chunks.
import { z } from 'zod';
import type { CodeSymbol } from '../code/types';
import { ask, dataBudget } from './ask';
import type { Model } from './client';
import type { CodeIndex } from './code-index';
import { asData, chunks, clip } from './prompt';

const MOST_CHUNKS = 8;
const SYMBOL_TOKENS = 300;
const FORM = 'Reply with only JSON: {"text": "…"}, in plain Markdown with no headings.';
const NOTES = 'Take short notes on what "code" offers, keeping the names that matter for "topic".';
const shape = z.object({ text: z.string().trim().min(1) });

export interface ProseRequest {
  instruction: string;
  topic: string;
  symbols: CodeSymbol[];
  isSmall?: boolean;
}

/** Undefined in a dry run. Throws `Unavailable`. */
export async function writeProse(
  model: Model,
  code: CodeIndex,
  { instruction, topic, symbols, isSmall }: ProseRequest,
): Promise<{ text: string; model: string } | undefined> {
  const budget = dataBudget(model) * 0.8;
  const about = asData('topic', clip(topic, budget / 5));
  const topFirst = symbols.toSorted((a, b) => Number(a.parent !== null) - Number(b.parent !== null));
  // No symbol takes under ten tokens, so the rest could not be sent.
  const described = topFirst
    .slice(0, (MOST_CHUNKS * budget) / 10)
    .map((symbol) => code.describe(symbol, SYMBOL_TOKENS));
  const parts = chunks(described, budget)
    .slice(0, MOST_CHUNKS)
    .map((group) => asData('code', group.join('')));
  let [material = ''] = parts;
  if (parts.length > 1) {
    const notes = await Promise.all(
      parts.map((part) =>
        ask(model, code, { instruction: `${NOTES}\n${FORM}`, data: [about, part], shape, isSmall: true }),
      ),
    );
    const texts = notes.map((note) => clip(note?.value.text ?? '(notes on one chunk)', budget / parts.length));
    material = asData('notes', texts.join('\n\n'));
  }
  const job = { instruction: `${instruction}\n${FORM}`, data: [about, material], shape, isSmall };
  const answer = await ask(model, code, job);
  return answer && { text: answer.value.text, model: answer.model };
}
