import { expect, test } from 'vitest';
import { scanFiles } from './scan-files';

test.each([
  ['a.go', '// Café.\npackage a\n\n// One.\n// Two.\nfunc Add() {}\n'],
  ['A.java', '/**\n * One.\n * Two.\n */\npublic class Add {}\n'],
  ['A.cs', '#if X\n/// <summary>\n/// One.\n/// Two.\n/// </summary>\npublic class Add {}\n#endif\n'],
  ['a.swift', '#if X\n/// One.\n/// Two.\npublic func Add() {}\n#endif\n'],
  ['lib.rs', '/// One.\n/// Two.\n#[inline]\npub fn Add() {}\n'],
  ['a.h', '#ifndef A_H\n#define A_H\n// One.\n// Two.\nEXPORT int Add(void);\n#endif\n'],
])('reads %s as Windows saves it', async (path, text) => {
  const scan = await scanFiles({ [path]: `\uFEFF${text.replaceAll('\n', '\r\n')}` });
  expect(scan.errors).toEqual([]);
  expect(scan.symbols).toMatchObject([{ name: 'Add', description: 'One.\nTwo.' }]);
});
