import { expect, test } from 'vitest';
import { scanFiles } from './scan-files';

const scan = await scanFiles({
  'include/cart.h': `#ifndef CART_H
#define CART_H
#ifdef __cplusplus
extern "C" {
#endif
#define LIMIT 10 ///< At most.
#define FIELDS \\
  /* shared */ \\
  int id;

typedef struct cart_s {
  FIELDS
  int count; /**< How many. */
} cart_t;
typedef BOOL (WINAPI *cart_cb)(int status);
enum size { SMALL };

/**
 * Adds items.
 * @param[in] name What to add.
 * @return The label.
 */
CART_DEPRECATED("Use put")
CART_API const char *cart_add(cart_t *cart, const char *name, ...) NONNULL(1);
API cart_t *cart_new(void);
extern int (*cart_hook)(void);
#ifdef __cplusplus
}
#endif
#endif
`,
  'src/cart.c': `#include <stdio.h>
#include "cart.h"
#define LOCAL 1
static int tidy(void);
int tidy(void) { return 0; }
/** Makes a cart. */
cart_t *cart_new(void) { return 0; }
int cart_extra(int n) { int local; return n; }
int main(void) { return 0; }
`,
});

test('lists what headers declare and what else the linker sees, once each', () => {
  expect(scan.errors).toEqual([]);
  expect(scan.names).toEqual([
    'macro LIMIT',
    'macro FIELDS',
    'struct cart_t',
    'property cart_t.count',
    'type cart_cb',
    'enum size',
    'constant size.SMALL',
    'function cart_add',
    'function cart_new',
    'variable cart_hook',
    'function cart_extra',
  ]);
});

test('reads a function through the macros around it', () => {
  expect(scan.symbol('cart_add')).toMatchObject({
    line: 24,
    signature: 'const char *cart_add(cart_t *cart, const char *name, ...)',
    description: 'Adds items.',
    parameters: [
      { name: 'cart', type: 'cart_t *' },
      { name: 'name', type: 'const char *', description: 'What to add.' },
      { name: '...' },
    ],
    returns: { type: 'const char *', description: 'The label.' },
    deprecated: 'Use put',
  });
});

test('finds a comment that trails, or that the definition has', () => {
  expect(scan.symbol('LIMIT')).toMatchObject({ signature: '#define LIMIT 10', doc: 'At most.' });
  expect(scan.symbol('cart_t.count')?.doc).toBe('How many.');
  expect(scan.symbol('cart_new')).toMatchObject({ file: 'include/cart.h', doc: 'Makes a cart.', parameters: [] });
});

test('follows includes', () => {
  expect(scan.module('src/cart.c')).toMatchObject({ dependencies: ['include/cart.h'], external: ['stdio.h'] });
});
