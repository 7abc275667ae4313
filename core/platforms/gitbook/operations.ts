import { listOf, recordOf } from '../../base/lists';
import { fieldOf } from '../../rules/site/files';

type Json = Record<string, unknown>;

const MAX_DEPTH = 3;
/** Schemas that refer to one another can be unfolded without end. */
const MAX_FIELDS = 300;

const wordsOf = (value: unknown): string => (typeof value === 'string' ? value.trim() : '');
const code = (value: unknown): string => `\`${String(value).replaceAll('`', "'")}\``;

/** Writes one operation of an OpenAPI or Swagger file as Markdown. */
export class OperationWriter {
  private fieldsLeft = MAX_FIELDS;

  constructor(private readonly spec: Json) {}

  /** Nothing if the file has no such operation. */
  write(method: string, path: string): string | undefined {
    const route = this.resolve(recordOf(this.spec.paths)[path]);
    if (!route[method]) return undefined;
    const { summary, description, parameters, requestBody, responses } = recordOf(route[method]);
    const inputs = [...listOf(route.parameters), ...listOf(parameters)].flatMap((each) => {
      const { name, in: place, required, description: words, schema = each } = this.resolve(each);
      return this.field(name, schema, [place, required === true && 'required'], 0, words);
    });
    const outputs = Object.entries(recordOf(responses)).flatMap(([status, response]) => [
      item(code(status), this.resolve(response).description, 0),
      ...this.fieldsOf(this.schemaIn(response), 1),
    ]);
    const section = (title: string, lines: string[]): string =>
      lines.length > 0 ? `**${title}**\n\n${lines.join('\n')}` : '';
    return [
      wordsOf(summary),
      wordsOf(description),
      section('Parameters', inputs),
      section('Body', this.fieldsOf(this.schemaIn(requestBody), 0)),
      section('Responses', outputs),
    ]
      .filter(Boolean)
      .join('\n\n');
  }

  /** Follows a reference within the file. */
  private resolve(value: unknown): Json {
    const { $ref, ...own } = recordOf(value);
    if (typeof $ref !== 'string' || !$ref.startsWith('#/')) return own;
    const keys = $ref.split('/').map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
    return { ...recordOf(keys.slice(1).reduce<unknown>(fieldOf, this.spec)), ...own };
  }

  private schemaIn(message: unknown): unknown {
    const { content, schema } = this.resolve(message);
    return schema ?? recordOf(Object.values(recordOf(content))[0]).schema;
  }

  private fieldsOf(value: unknown, depth: number): string[] {
    if (depth >= MAX_DEPTH) return [];
    const outer = this.resolve(value);
    const schema = outer.items ? this.resolve(outer.items) : outer;
    return [schema, ...listOf(schema.allOf).map((part) => this.resolve(part))].flatMap(({ properties, required }) =>
      Object.entries(recordOf(properties)).flatMap(([name, property]) =>
        this.field(name, property, [listOf(required).includes(name) && 'required'], depth),
      ),
    );
  }

  private field(name: unknown, value: unknown, notes: unknown[], depth: number, words?: unknown): string[] {
    if (this.fieldsLeft-- <= 0) return [];
    const { type, enum: choices, description } = this.resolve(value);
    const facts = [type, ...notes, Array.isArray(choices) && `one of ${choices.map(code).join(', ')}`].filter(Boolean);
    const label = facts.length > 0 ? `${code(name)} (${facts.join(', ')})` : code(name);
    return [item(label, words ?? description, depth), ...this.fieldsOf(value, depth + 1)];
  }
}

function item(label: string, description: unknown, depth: number): string {
  const words = wordsOf(description).replace(/\s*\n\s*/g, ' ');
  return `${'  '.repeat(depth)}- ${label}${words && `: ${words}`}`;
}
