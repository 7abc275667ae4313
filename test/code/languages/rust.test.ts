import { expect, test } from 'vitest';
import { scanFiles } from './scan-files';

const scan = await scanFiles({
  'Cargo.toml': '[package]\nname = "my-shop"\n',
  'src/lib.rs': `use std::fmt;
mod cart;
pub mod tax;
pub use crate::cart::{Cart, sizes::*};
pub(crate) fn inner() {}
#[doc(hidden)]
pub fn unlisted() {}
#[macro_export]
macro_rules! cart { () => {} }
macro_rules! local { () => {} }
#[cfg(test)]
pub mod checks { pub fn check() {} }
`,
  'src/cart.rs': `pub struct Cart { pub count: u32, owner: String }
pub struct Helper;
impl Helper { pub fn help() {} }
impl Cart {
    /// Adds items.
    ///
    /// # Arguments
    ///
    /// * \`count\` - How many.
    ///
    /// # Errors
    ///
    /// If it is full.
    ///
    /// # Examples
    ///
    /// \`\`\`
    /// # let cart = setup();
    /// cart.add(1);
    /// \`\`\`
    #[deprecated(since = "1.0", note = "Use put")]
    pub fn add(&mut self, count: u32) -> Result<u32, Full> { Ok(1) }
    fn tidy(&self) {}
}
impl Default for Cart { fn default() -> Self { todo!() } }
pub mod sizes { pub enum Size { Small } }
`,
  'src/tax/mod.rs': '//! Taxes.\npub trait Rate { fn rate(&self) -> u8; }\nimpl crate::Cart { pub fn taxed() {} }\n',
});

test('lists what can be reached from the root of the crate', () => {
  expect(scan.errors).toEqual([]);
  expect(scan.names).toEqual([
    'namespace tax',
    'macro cart',
    'struct Cart',
    'property Cart.count',
    'method Cart.add',
    'enum sizes.Size',
    'constant sizes.Size.Small',
    'interface Rate',
    'method Rate.rate',
    'method Cart.taxed',
  ]);
  expect(scan.symbol('tax')?.doc).toBe('Taxes.');
});

test("reads rustdoc's sections", () => {
  expect(scan.symbol('Cart.add')).toMatchObject({
    line: 22,
    signature: 'pub fn add(&mut self, count: u32) -> Result<u32, Full>',
    description: 'Adds items.',
    parameters: [{ name: 'count', type: 'u32', description: 'How many.' }],
    throws: [{ type: 'Full', description: 'If it is full.' }],
    examples: ['cart.add(1);'],
    deprecated: 'Use put',
  });
});

test('follows mod and use', () => {
  expect(scan.module('src/lib.rs')).toMatchObject({
    dependencies: ['src/cart.rs', 'src/tax/mod.rs'],
    external: ['std::fmt'],
  });
  expect(scan.module('src/tax/mod.rs')?.name).toBe('my_shop::tax');
  expect(scan.symbol('Cart')?.module).toBe('my_shop');
});

test('survives globs that lead to each other', async () => {
  const circle = await scanFiles({
    'lib.rs': 'mod a { pub use super::b::*; } mod b { pub use super::a::*; pub fn f() {} } pub use a::{f, g};',
  });
  expect(circle.names).toEqual(['function b.f']);
});

test('tells a function from the private module of the same name', async () => {
  const named = await scanFiles({
    'lib.rs': 'mod text; pub use text::parse;',
    'text.rs': 'mod parse { pub fn parse() {} pub fn helper() {} } pub use parse::parse;',
  });
  expect(named.names).toEqual(['function parse.parse']);
});
