import { expect, test } from 'vitest';
import { scanFiles } from './scan-files';

const scan = await scanFiles({
  'Cart.cs': `using System;
using Shop.Tax;
namespace Shop;

public partial class Cart
{
    public const int Limit = 10;
    List<int> items = [];
    public int Count { get; private set; } = 1;
    private protected void Inner() {}
    void IPayer.Pay() {}

    /// <summary>Adds to a <see cref="List{T}"/>.</summary>
    /// <param name="count">How many.</param>
    /// <returns>The total.</returns>
    /// <exception cref="ArgumentException">If <paramref name="count"/> is 0.</exception>
    [Obsolete("Use Put")]
    public int Add(int count = 1, params ReadOnlySpan<string> tags) => 1;
#if MODERN
    public static Cart operator +(Cart a, Cart b) => a;
#else
    protected void Merge() {}
#endif
}
public interface IPayer
{
    void Pay()
#if MODERN
    { }
#else
    ;
#endif
}
public record Line(int Cents);
public enum Size { Small }
`,
  'Cart.Saving.cs': 'namespace Shop { partial class Cart { public void Save() {} } }',
  'Rates.cs': 'namespace Shop.Tax { partial class Rates { public int Full; } }',
});

test('lists public and protected members, in every part and branch', () => {
  expect(scan.errors).toEqual([]);
  expect(scan.names).toEqual([
    'class Cart',
    'constant Cart.Limit',
    'property Cart.Count',
    'method Cart.Add',
    'method Cart.operator +',
    'method Cart.Merge',
    'interface IPayer',
    'method IPayer.Pay',
    'class Line',
    'property Line.Cents',
    'enum Size',
    'constant Size.Small',
    'method Cart.Save',
  ]);
  expect(scan.symbol('Cart.Count')?.signature).toBe('public int Count { get; }');
  expect(scan.symbol('IPayer.Pay')?.signature).toBe('void Pay()');
});

test('reads XML comments', () => {
  expect(scan.symbol('Cart.Add')).toMatchObject({
    line: 18,
    signature: 'public int Add(int count = 1, params ReadOnlySpan<string> tags)',
    description: 'Adds to a `List<T>`.',
    parameters: [
      { name: 'count', type: 'int', default: '1', description: 'How many.' },
      { name: 'tags', type: 'params ReadOnlySpan<string>' },
    ],
    returns: { type: 'int', description: 'The total.' },
    throws: [{ type: 'ArgumentException', description: 'If `count` is 0.' }],
    deprecated: 'Use Put',
  });
});

test('follows a using to the files of its namespace', () => {
  expect(scan.module('Cart.cs')).toMatchObject({ name: 'Shop', dependencies: ['Rates.cs'], external: ['System'] });
});
