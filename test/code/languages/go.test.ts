import { expect, test } from 'vitest';
import { scanFiles } from './scan-files';

const scan = await scanFiles({
  'go.mod': 'module example.com/shop\n',
  'cart.go': `// Package shop sells things.
package shop

import (
	"fmt"
	"example.com/shop/internal/tax"
)

// Sizes of a cart.
const (
	Small Size = iota // Fits a basket.
	Large
	secret
)

var Limit, spare = 10, 2

type Cart[T any] struct {
	Items, Saved []T
	owner string
	*Base
}

type Payer interface {
	Pay(cents int) error
}

// Add puts items in.
//
// Deprecated: Use Put.
//
//go:noinline
func (c *Cart[T]) Add(a, b int, rest ...string) (n int, err error) {
	type Local struct{}
	return 0, nil
}

func (h helper) Visible() {}
`,
  'internal/tax/tax.go': 'package tax\n\nfunc Rate() int { return 1 }\n',
});

test('lists capitalised names outside internal packages', () => {
  expect(scan.errors).toEqual([]);
  expect(scan.names).toEqual([
    'constant Small',
    'constant Large',
    'variable Limit',
    'struct Cart',
    'property Cart.Items',
    'property Cart.Saved',
    'property Cart.Base',
    'interface Payer',
    'method Payer.Pay',
    'method Cart.Add',
  ]);
});

test('reads a method in full', () => {
  expect(scan.symbol('Cart.Add')).toMatchObject({
    line: 33,
    signature: 'func (c *Cart[T]) Add(a, b int, rest ...string) (n int, err error)',
    description: 'Add puts items in.',
    deprecated: 'Use Put.',
    parameters: [
      { name: 'a', type: 'int' },
      { name: 'b', type: 'int' },
      { name: 'rest', type: '...string' },
    ],
    throws: [{ type: 'error' }],
  });
});

test("gives a constant its own comment, or else its group's", () => {
  expect(scan.symbol('Small')).toMatchObject({ doc: 'Fits a basket.', signature: 'const Small Size = iota' });
  expect(scan.symbol('Large')?.doc).toBe('Sizes of a cart.');
});

test('follows imports through go.mod', () => {
  expect(scan.module('cart.go')).toMatchObject({
    name: 'example.com/shop',
    doc: 'Package shop sells things.',
    dependencies: ['internal/tax/tax.go'],
    external: ['fmt'],
  });
});

test('gives what it can of a broken file', async () => {
  const broken = await scanFiles({ 'a.go': 'package a\n\nfunc Good() {}\n\nfunc Bad( {\n' });
  expect(broken.names).toContain('function Good');
  expect(broken.errors).toMatchObject([{ file: 'a.go', line: 5 }]);
});
