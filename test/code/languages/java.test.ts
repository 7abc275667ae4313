import { expect, test } from 'vitest';
import { scanFiles } from './scan-files';

const scan = await scanFiles({
  'src/shop/Cart.java': `package shop;
import java.util.List;
import static shop.tax.Rates.FULL;

public class Cart {
  public static final int LIMIT = 10, SPARE = 2;
  int count;
  protected Cart() {}

  /**
   * Adds a {@code List<T>} to a {@link Cart#total}.
   *
   * <p>Never <b>null</b>.
   *
   * @param <T> the kind
   * @param items what to add
   * @return how many
   * @throws IOException if full
   * @deprecated use put
   */
  @Deprecated
  public <T> int add(final List<T> items, String... tags) throws IOException, Closed {
    return new Object() { public int local() { return 1; } }.local();
  }

  public interface Payer { void pay(); private void log() {} }
  public enum Size { SMALL; Size() {} }
  /** @param cents the price */
  public record Line(int cents) {}
  static class Helper { public void help() {} }
}`,
  'src/shop/tax/Rates.java': 'package shop.tax;\nclass Rates { public static int FULL; }',
});

test('lists what is public or protected inside public types', () => {
  expect(scan.errors).toEqual([]);
  expect(scan.names).toEqual([
    'class Cart',
    'constant Cart.LIMIT',
    'constant Cart.SPARE',
    'constructor Cart.Cart',
    'method Cart.add',
    'interface Cart.Payer',
    'method Cart.Payer.pay',
    'enum Cart.Size',
    'constant Cart.Size.SMALL',
    'class Cart.Line',
    'property Cart.Line.cents',
  ]);
  expect(scan.symbol('Cart.SPARE')?.signature).toBe('public static final int SPARE = 2');
  expect(scan.symbol('Cart.Line.cents')?.doc).toBe('the price');
});

test('reads Javadoc as Markdown', () => {
  expect(scan.symbol('Cart.add')).toMatchObject({
    line: 22,
    signature: 'public <T> int add(final List<T> items, String... tags) throws IOException, Closed',
    description: 'Adds a `List<T>` to a `Cart.total`.\n\nNever **null**.',
    parameters: [
      { name: 'items', type: 'List<T>', description: 'what to add' },
      { name: 'tags', type: 'String...' },
    ],
    returns: { type: 'int', description: 'how many' },
    throws: [{ type: 'IOException', description: 'if full' }, { type: 'Closed' }],
    deprecated: 'use put',
  });
});

test('follows a static import to its file', () => {
  expect(scan.module('src/shop/Cart.java')).toMatchObject({
    name: 'shop',
    dependencies: ['src/shop/tax/Rates.java'],
    external: ['java.util.List'],
  });
});
