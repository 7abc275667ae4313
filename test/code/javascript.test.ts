import { expect, test } from 'vitest';
import { scanText } from '../../core/code';
import { firstSymbol, kindsOf, scanFiles } from './scanned';

const KETTLE = `import { Lid } from './lid';
export type * from './types';
export { Lid };
function hidden() {}
const inner = async (cups: number): Promise<void> => {};
export { inner as fill };
/** Pours. */
export function pour(cups: number): number;
export function pour(cups: string): string;
export function pour(cups: unknown) { throw new RangeError(); }
export const { a, b: [c] } = load();
export enum Heat { Low, High = 2 }
export interface Spout<in out T> { width?: T; open(): void }
export namespace Parts { export const SCREWS = 4; const spare = 1; }
/** A kettle. */
@sealed
export default class Kettle extends Pot {
  #secret = 1;
  private scale = 0;
  protected descale() {}
  /** @internal */
  reset() {}
  constructor(readonly size: number, private lid: Lid) {}
  get heat(): number { return 1; }
  set heat(value) {}
  /** Boils. */
  @logged
  static async boil() {}
  tip = (angle = 45) => {};
}
`;

test('finds what a TypeScript module exports', async () => {
  const scan = await scanText('kettle.ts', KETTLE);
  expect(scan.errors).toEqual([]);
  expect(kindsOf(scan)).toEqual([
    ...['function fill', 'function pour', 'constant a', 'constant c'],
    ...['enum Heat', 'constant Heat.Low', 'constant Heat.High'],
    ...['interface Spout', 'property Spout.width', 'method Spout.open', 'namespace Parts', 'constant Parts.SCREWS'],
    ...['class Kettle', 'constructor Kettle.constructor', 'property Kettle.size', 'property Kettle.heat'],
    ...['method Kettle.boil', 'method Kettle.tip'],
  ]);
  const named = Object.fromEntries(scan.symbols.map((symbol) => [symbol.name, symbol]));
  expect(named.fill.signature).toBe('async function fill(cups: number): Promise<void>');
  expect(named.pour).toMatchObject({
    doc: 'Pours.',
    overloads: ['function pour(cups: number): number', 'function pour(cups: string): string'],
    throws: [{ type: 'RangeError' }],
  });
  expect(named.Kettle).toMatchObject({ signature: 'class Kettle extends Pot', doc: 'A kettle.', isDefault: true });
  expect(named.boil).toMatchObject({ signature: 'static async boil()', doc: 'Boils.', decorators: ['@logged'] });
  expect(scan.reexports.map(({ name, specifier }) => `${name} ${specifier}`)).toEqual(['* ./types', 'Lid ./lid']);
});

test.each([
  [
    'function a() {}\nfunction b() {}\nmodule.exports = { a, c() {}, d: 1 };',
    ['function a', 'function c', 'constant d'],
  ],
  ['exports.a = void 0;\nexports.a = function () {};\nmodule.exports.B = class {};', ['function a', 'class B']],
  [
    'module.exports = Pot;\nfunction Pot() {}\nPot.prototype.fill = function () {};',
    ['function Pot', 'method Pot.fill'],
  ],
  ['var app = (exports = module.exports = {});\napp.use = function () {};', ['variable app', 'method app.use']],
  ['function Cup() {}\nexport default memo(Cup);', ['function Cup']],
  ['export default () => <p />;', ['function default']],
  ['const a = require("a");\nmodule.exports = { a };', []],
])('reads the exports of %j', async (text, kinds) => {
  expect(kindsOf(await scanText('m.js', text))).toEqual(kinds);
});

test('reads JSDoc', async () => {
  const text = `/**
 * Brews {@link Tea}.
 * @param {{hot: boolean}} options - How,
 *   exactly.
 * @param {number} [cups=2] How many.
 * @returns {Promise<Tea>} The tea.
 * @throws {RangeError} If empty.
 * @deprecated Use pour.
 * @example
 * brew({ hot: true });
 */
// eslint-disable-next-line
export function brew({ hot }, cups) {}`;
  expect(await firstSymbol('m.js', text)).toMatchObject({
    description: 'Brews {@link Tea}.',
    parameters: [
      { name: '{ hot }', type: '{hot: boolean}', description: 'How, exactly.' },
      { name: 'cups', type: 'number', default: '2', optional: true, description: 'How many.' },
    ],
    returns: { type: 'Promise<Tea>', description: 'The tea.' },
    throws: [{ type: 'RangeError', description: 'If empty.' }],
    deprecated: 'Use pour.',
    examples: ['brew({ hot: true });'],
  });
});

test('follows imports through indexes, tsconfig paths and workspace packages', async () => {
  const { modules } = await scanFiles({
    'tsconfig.json': '{ "extends": "./base" }',
    'base.json': '{ /* aliases */ "compilerOptions": { "paths": { "@/*": ["lib/*"] } } }',
    'a.ts': "export { pot } from './lib';\nimport '@/cup.js';\nimport 'react';\nawait import('@tea/leaf');",
    'lib/index.ts': "export * from './pot.js';\nexport * from '../a';",
    'lib/pot.ts': 'export const pot = 1;',
    'lib/cup.tsx': '',
    'packages/leaf/package.json': '{ "name": "@tea/leaf", "main": "dist/index.js" }',
    'packages/leaf/src/index.js': '',
  });
  expect(modules[0]).toMatchObject({
    dependencies: ['lib/cup.tsx', 'lib/index.ts', 'packages/leaf/src/index.js'],
    external: ['react'],
    reexports: [{ name: 'pot', file: 'lib/pot.ts' }],
  });
});
