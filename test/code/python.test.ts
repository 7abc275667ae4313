import { describe, expect, test } from 'vitest';
import { scanText } from '../../core/code';
import { firstSymbol, kindsOf, scanFiles } from './scanned';

const KETTLE = `"""Kettles."""
import logging
logger = logging.getLogger()
T = TypeVar("T")
#: In litres.
LIMIT = 2
Cups = Union[int, str]
_hidden = 1
try:
    from _fast import boil
except ImportError:
    boil = None
if WINDOWS:
    def boil(): ...
else:
    def boil(): ...
@overload
def pour(cups: int) -> int: ...
@overload
def pour(cups: str) -> str: ...
def pour(cups):
    """Pours."""
    def inner(): raise KeyError
    raise ValueError(cups)
@dataclass
class Kettle(Base):
    """A kettle.

    Args:
        size: In litres.
    """
    colour: str = "red"
    def __init__(self, size: int): ...
    def __repr__(self): ...
    def _descale(self): ...
    @property
    def heat(self) -> int:
        """Degrees."""
    @heat.setter
    def heat(self, value): ...
    @staticmethod
    @deprecated("Use pour.")
    async def tip(angle, /, *rest: int, slow=False, **more): ...
if __name__ == "__main__":
    DEMO = 1
`;

test('finds the public names of a module', async () => {
  const scan = await scanText('kettle.py', KETTLE);
  expect(kindsOf(scan)).toEqual([
    'constant LIMIT',
    'type Cups',
    'function boil',
    'function pour',
    'class Kettle',
    'property Kettle.colour',
    'constructor Kettle.__init__',
    'property Kettle.heat',
    'method Kettle.tip',
  ]);
  const [limit, , , pour, kettle, , init, heat, tip] = scan.symbols;
  expect([scan.doc, limit.doc, heat.doc]).toEqual(['Kettles.', 'In litres.', 'Degrees.']);
  expect(pour).toMatchObject({
    overloads: ['def pour(cups: int) -> int', 'def pour(cups: str) -> str'],
    throws: [{ type: 'ValueError' }],
  });
  expect(kettle).toMatchObject({ line: 26, signature: 'class Kettle(Base)', decorators: ['@dataclass'] });
  expect(init.parameters).toEqual([{ name: 'size', type: 'int', description: 'In litres.' }]);
  expect(tip.deprecated).toBe('Use pour.');
  expect(tip.parameters).toEqual([
    { name: 'angle' },
    { name: '*rest', type: 'int' },
    { name: 'slow', default: 'False' },
    { name: '**more' },
  ]);
});

test('__all__ decides, where there is one', async () => {
  const text = '__all__ = ["a", "_b"]\n__all__ += ("c",)\ndef a(): ...\ndef _b(): ...\nc = f()\ndef d(): ...\n';
  expect(kindsOf(await scanText('m.py', text))).toEqual(['function a', 'function _b', 'variable c']);
});

test('a private module shows only what a public one passes on', async () => {
  const scan = await scanFiles({
    'src/tea/__init__.py': 'from ._pot import Pot, _make as make\nfrom ._cup import *\nfrom . import leaf\n',
    'src/tea/_pot.py': 'import os\nclass Pot:\n    def fill(self): ...\nclass Lid: ...\ndef _make(): ...\n',
    'src/tea/_cup.py': '__all__ = ["Cup"]\nclass Cup: ...\nclass Saucer: ...\n',
    'src/tea/leaf.py': 'from tea._pot import Lid\n',
  });
  expect(kindsOf(scan)).toEqual(['class Cup', 'class Pot', 'method Pot.fill', 'function make']);
  expect(scan.symbols.at(-1)).toMatchObject({ module: 'tea', file: 'src/tea/_pot.py', signature: 'def make()' });
  expect(scan.modules.map(({ name, dependencies, external }) => [name, dependencies, external])).toEqual([
    ['tea', ['src/tea/_cup.py', 'src/tea/_pot.py', 'src/tea/leaf.py'], []],
    ['tea._cup', [], []],
    ['tea._pot', [], ['os']],
    ['tea.leaf', ['src/tea/_pot.py'], []],
  ]);
});

describe.each(
  Object.entries({
    Google: `Args:
        cups (int): How many,
            at most: six.
    Returns:
        str: The tea.
    Raises:
        ValueError: If empty.
    Deprecated:
        1.2 Use pour.`,
    NumPy: `.. deprecated:: 1.2
        Use pour.

    Parameters
    ----------
    cups : int, optional
        How many,
        at most: six.

    Returns
    -------
    str
        The tea.

    Raises
    ------
    ValueError
        If empty.`,
    Sphinx: `:param cups: How many,
        at most: six.
    :type cups: int
    :returns: The tea.
    :rtype: str
    :raises ValueError: If empty.

    .. deprecated:: 1.2
       Use pour.`,
  }),
)('a %s docstring', (_, sections) => {
  test.each(['\n', '\r\n'])('gives its parts', async (ending) => {
    const text = `def brew(cups=1):\n    """Brews.\n\n    Slowly.\n\n    ${sections}\n    """\n`.replaceAll(
      '\n',
      ending,
    );
    expect(await firstSymbol('m.py', text)).toMatchObject({
      description: 'Brews.\n\nSlowly.',
      parameters: [{ name: 'cups', type: 'int', default: '1', description: 'How many, at most: six.' }],
      returns: { type: 'str', description: 'The tea.' },
      throws: [{ type: 'ValueError', description: 'If empty.' }],
      deprecated: '1.2 Use pour.',
    });
  });
});
