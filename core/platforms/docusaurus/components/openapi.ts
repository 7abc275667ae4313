import { capitalised } from '../../../base/words';
import { jsxElement } from '../../../script/jsx';
import {
  dict,
  firstUnknown,
  isPrimitive,
  listOf,
  objectOf,
  textOf,
  toText,
  type Dict,
  type Value,
} from '../../../script/values';

const MAX_DEPTH = 6;
const MAX_SCHEMAS = 5000;

const tag = (name: string, ...children: Value[]): Value => jsxElement(name, dict({ children }));

/** Descriptions are Markdown. Their code and links are what would read badly as plain text. */
function prose(text: Value): Value[] {
  return (textOf(text) ?? '').split(/(`[^`]+`|\[[^[\]]+\]\([^\s()]+\)|\*\*[^*]+\*\*)/).map((piece, index) => {
    if (index % 2 === 0) return piece;
    if (piece.startsWith('`')) return tag('code', piece.slice(1, -1));
    if (piece.startsWith('*')) return tag('b', piece.slice(2, -2));
    const [children, href] = piece.slice(1, -1).split('](');
    return jsxElement('a', dict({ href, children }));
  });
}

function table(headings: string[], rows: Value[][]): Value {
  const row = (cell: string, cells: Value[]): Value => tag('tr', ...cells.map((each) => tag(cell, each)));
  return rows.length > 0 && tag('table', row('th', headings), ...rows.map((cells) => row('td', cells)));
}

function typeName({ type, format, items, oneOf, anyOf }: Dict): string {
  if (type === 'array') return `${typeName(objectOf(items)) || 'any'}[]`;
  const choices = listOf(oneOf ?? anyOf).flatMap((each) => textOf(objectOf(each).type) ?? []);
  const name = [...new Set([...[type].flat().flatMap((each) => textOf(each) ?? []), ...choices])].join(' or ');
  return typeof format === 'string' ? `${name} (${format})` : name;
}

/** The name, type and description of a field, with what its schema allows. */
function cells(name: string, schema: Dict, isRequired: boolean, description = schema.description): Value[] {
  const note = (label: string, values: Value[]): Value[] =>
    values.length > 0 ? [` ${label}: `, values.map((each, at) => [at > 0 && ', ', tag('code', shown(each))]), '.'] : [];
  const notes = ['default', 'minimum', 'maximum', 'minLength', 'maxLength', 'pattern', 'example'].map((key) =>
    note(capitalised(key), isPrimitive(schema[key]) && schema[key] !== undefined ? [schema[key]] : []),
  );
  const marks = [typeName(schema), isRequired && 'required', schema.deprecated && 'deprecated'].filter(Boolean);
  const allowed = note('One of', listOf(schema.enum ?? objectOf(schema.items).enum));
  return [tag('code', name), marks.map(toText).join(', '), [prose(description), allowed, notes]];
}

const parameterCells = ({ name, schema, required, description }: Dict): Value[] =>
  cells(toText(name), objectOf(schema), required === true, description);

const line = ([name, type, description]: Value[]): Value => tag('p', name, ' ', tag('i', type), ' ', description);

const shown = (value: Value): string => (isPrimitive(value) ? String(value) || '""' : '…');

/** A row for each field of a schema, with those of nested objects under dotted names. */
function fieldRows(schema: Dict, path: string, depth = 0, seen = { count: 0 }): Value[][] {
  if (depth > MAX_DEPTH || ++seen.count > MAX_SCHEMAS) return [];
  const parts = [schema.allOf, schema.oneOf, schema.anyOf].flatMap(listOf);
  const own = Object.entries(objectOf(schema.properties)).flatMap(([key, value]) => {
    const name = path ? `${path}.${key}` : key;
    const field = objectOf(value);
    return [cells(name, field, listOf(schema.required).includes(key)), ...fieldRows(field, name, depth + 1, seen)];
  });
  return [
    ...own,
    ...(schema.items ? fieldRows(objectOf(schema.items), `${path}[]`, depth + 1, seen) : []),
    ...parts.flatMap((part) => fieldRows(objectOf(part), path, depth + 1, seen)),
  ];
}

function content(holder: Dict): Value[] {
  return Object.entries(objectOf(holder.content)).map(([mediaType, value]) => {
    const schema = objectOf(objectOf(value).schema);
    const rows = fieldRows(schema, '');
    const about = [tag('code', mediaType), rows.length === 0 && ` ${typeName(schema)}`, ' ', prose(schema.description)];
    return [tag('p', about), table(['Field', 'Type', 'Description'], rows)];
  });
}

/** A summary of what the plugin showed, which a person should compare with the target's own API pages. */
const summary =
  (render: (props: Dict) => Value) =>
  (props: Dict): Value => {
    const result = firstUnknown(Object.values(props)) ?? render(props);
    return tag(result ? 'theme:summary' : 'div', result);
  };

/** What docusaurus-plugin-openapi-docs puts in the pages that it generates. */
export const OPENAPI_COMPONENTS: Record<string, (props: Dict) => Value> = {
  'ApiExplorer/MethodEndpoint': ({ method, path }) =>
    firstUnknown([method, path]) ?? tag('p', tag('code', `${toText(method).toUpperCase()} ${toText(path)}`)),
  ParamsDetails: summary(({ parameters }) => {
    const rows = listOf(parameters).map((each) => parameterCells(objectOf(each)).toSpliced(1, 0, objectOf(each).in));
    return table(['Parameter', 'In', 'Type', 'Description'], rows);
  }),
  ParamsItem: summary(({ param }) => line(parameterCells(objectOf(param)))),
  SchemaItem: summary(
    ({ name, schema, required, children }) => children ?? line(parameterCells({ name, schema, required })),
  ),
  RequestSchema: summary(
    ({ title = 'Body', body }) =>
      !!body && [tag('p', tag('b', title), ' ', prose(objectOf(body).description)), content(objectOf(body))],
  ),
  StatusCodes: summary(({ responses }) =>
    Object.entries(objectOf(responses)).map(([status, value]) => {
      const response = objectOf(value);
      return tag('details', tag('summary', status), tag('p', prose(response.description)), content(response));
    }),
  ),
};
