import { expect, it } from 'vitest';
import { apiDifference } from '../../core/drift';
import { Folder } from '../../core/files/folder';
import { commitAll, tempRepository } from '../support/git';

const ADD = 'def add(a, b):\n    return a + b\n';
const exported = (name: string) => `export function ${name}(a: number) { return a + 1; }\n`;

it.each<[string, Record<string, string>, Record<string, string>, string[]]>([
  ['a private change', { 'a.py': `${ADD}def _x(): pass\n` }, { 'a.py': `${ADD}def _y(z): pass\n` }, []],
  ['a move', { 'a.ts': exported('next') }, { 'a.ts': '', 'b.ts': exported('next') }, []],
  ['a new default', { 'a.py': 'def f(n=1): pass\n' }, { 'a.py': 'def f(n=2): pass\n' }, ['default f']],
  ['a new value', { 'a.ts': 'export const MAX = 1;' }, { 'a.ts': 'export const MAX = 2;' }, ['default MAX']],
  ['an alias', { 'a.py': ADD }, { 'a.py': `${ADD.replace('add', 'plus')}add = plus\n` }, ['added plus']],
  [
    'a private module that a package passes on',
    { 'p/__init__.py': 'from ._a import add\n', 'p/_a.py': ADD },
    { 'p/__init__.py': '' },
    ['removed add'],
  ],
  [
    'a private Rust module',
    { 'src/lib.rs': 'mod a;', 'src/a.rs': 'pub fn f() {}' },
    { 'src/a.rs': 'pub fn g(n: u8) {}' },
    [],
  ],
  [
    'the name of a Go receiver',
    { 'a.go': 'package a\ntype T struct{}\nfunc (t T) Run() {}\n' },
    { 'a.go': 'package a\ntype T struct{}\nfunc (x T) Run() {}\n' },
    [],
  ],
  [
    'a renamed class, without its members',
    { 'Pot.java': 'public class Pot { public Pot() {} public void fill() {} }' },
    { 'Pot.java': '', 'Urn.java': 'public class Urn { public Urn() {} public void fill() {} }' },
    ['renamed Pot exactly'],
  ],
  [
    'two arrivals for one departure',
    { 'a.ts': exported('next') },
    { 'a.ts': exported('after') + exported('later') },
    ['renamed next', 'added later'],
  ],
  [
    'C functions that differ only in their definitions',
    { 'a.h': 'int up(int n);\n', 'a.c': '#include "a.h"\nint up(int n) { return n + 1; }\n' },
    { 'a.h': 'int down(int n);\n', 'a.c': '#include "a.h"\nint down(int n) { return n - 1; }\n' },
    ['renamed up'],
  ],
  [
    'a method that moved to a base class in another file',
    { 'a.py': 'from b import B\nclass A(B):\n    def go(self): pass\n', 'b.py': 'class B:\n    def go(self): pass\n' },
    { 'a.py': 'from b import B\nclass A(B):\n    pass\n' },
    [],
  ],
  [
    'a property that became an attribute',
    { 'a.py': 'class A:\n    def __init__(self): pass\n    @property\n    def url(self): pass\n' },
    { 'a.py': 'class A:\n    def __init__(self):\n        self.url = 1\n' },
    [],
  ],
  [
    'an interface that became a type',
    { 'a.ts': 'export interface A { kept: 1; lost(): void }' },
    { 'a.ts': 'export type A = B & { kept: 1 };' },
    ['signature A', 'removed A.lost'],
  ],
  [
    'a move into generated code',
    { 'a.go': 'package a\ntype T struct{ Size int }\n' },
    { 'a.go': 'package a\n', 'a_gen.go': 'package a\ntype T struct{ Size int }\n' },
    [],
  ],
  [
    'a move to a file that has a copy',
    { 'src/a.ts': 'export class TeaPot {}' },
    { 'src/a.ts': '', 'deno/b.ts': 'export class TeaPot<T> {}', 'src/b.ts': 'export class TeaPot<T> {}' },
    ['signature TeaPot', 'added TeaPot'],
  ],
  [
    'a method that only a copy of its class keeps',
    { 'a.py': 'class A:\n    def go(self): pass\n' },
    { 'a.py': 'class A:\n    pass\n', 'old.py': 'class A:\n    def go(self): pass\n' },
    ['added A', 'removed A.go'],
  ],
  [
    'a rename of a value and its type',
    { 'a.ts': 'export const Size = 12;\nexport type Size = number;' },
    { 'a.ts': 'export const Width = 12;' },
    ['renamed Size exactly'],
  ],
  [
    'a Go type that two builds declared',
    { 'a.go': 'package a\ntype T struct{}\n', 'b.go': 'package a\ntype T struct{}\n' },
    { 'b.go': 'package a\n', 'a.go': 'package a\n\ntype T struct{}\n' },
    [],
  ],
  ['a syntax error', { 'a.ts': exported('next') }, { 'a.ts': 'export func((' }, []],
])('reads %s', async (_name, before, after, expected) => {
  const root = tempRepository(before);
  commitAll(root, after);
  const { changes } = await apiDifference(new Folder(root), 'HEAD~');
  expect(changes.map(({ kind, symbol, isExact }) => `${kind} ${symbol}${isExact ? ' exactly' : ''}`)).toEqual(expected);
});
