import { expect, test } from 'vitest';
import { scanFiles } from './scan-files';

const scan = await scanFiles({
  'Sources/Shop/Cart.swift': `import Foundation
import Tax

open class Cart {
  public private(set) var count: Int = 0
  var owner = #"a "raw" name"#
  public init?(size: Int) {}

  /// Adds items.
  ///
  /// - Parameters:
  ///   - count: How many,
  ///     at most.
  /// - Returns: The total.
  @available(*, deprecated, message: "Use put")
  open func add(_ count: Int = 1, in file: String = #file) async throws(Full) -> [Int] {
    if #available(iOS 13, *) { return [] }
  }
  #if os(Linux)
  public static func == (a: Cart, b: Cart) -> Bool { true }
  #endif
}
public extension Cart {
  func save() {}
  private func log() {}
}
extension Cart { func tidy() {} }
extension Cart where T: A { public func pay() {} }
extension Cart where T: B { public func pay() {} }
public protocol Payer { var name: String { get } }
public enum Size { case small, large }
extension Helper { public func help() {} }
public let limit = 10
`,
  'Sources/Shop/Helper.swift': 'struct Helper { public var name: String }\n',
  'Sources/Tax/Rates.swift': 'package func rate() {}\n',
});

test('lists what is public or open, through extensions and protocols', () => {
  expect(scan.errors).toEqual([]);
  expect(scan.names).toEqual([
    'class Cart',
    'property Cart.count',
    'constructor Cart.init',
    'method Cart.add',
    'method Cart.==',
    'method Cart.save',
    'method Cart.pay',
    'method Cart.pay',
    'interface Payer',
    'property Payer.name',
    'enum Size',
    'constant Size.small',
    'constant Size.large',
    'constant limit',
  ]);
});

test('reads a method in full', () => {
  expect(scan.symbol('Cart.add')).toMatchObject({
    line: 16,
    signature: 'open func add(_ count: Int = 1, in file: String = #file) async throws(Full) -> [Int]',
    description: 'Adds items.',
    parameters: [
      { name: 'count', type: 'Int', default: '1', description: 'How many, at most.' },
      { name: 'file', type: 'String', default: '#file' },
    ],
    returns: { type: '[Int]', description: 'The total.' },
    throws: [{ type: 'Full' }],
    deprecated: 'Use put',
  });
});

test('follows an import to the files of its target', () => {
  expect(scan.module('Sources/Shop/Cart.swift')).toMatchObject({
    name: 'Shop',
    dependencies: ['Sources/Tax/Rates.swift'],
    external: ['Foundation'],
  });
});
