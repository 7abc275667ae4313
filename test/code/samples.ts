/** One file for each grammar, and a public name that it declares. */
const SAMPLES = [
  ['brew.py', 'brew_python', 'def brew_python(cups: int) -> str:\n    """Brews."""\n'],
  ['brew.ts', 'brewTypeScript', '/** Brews. */\nexport function brewTypeScript(cups: number): void {}\n'],
  ['Urn.tsx', 'BrewTsx', '/** Brews. */\nexport const BrewTsx = (): Element => <p>Hot</p>;\n'],
  ['pot.js', 'brewJavaScript', '/** Brews. */\nexport function brewJavaScript(cups) {}\n'],
  ['brew.go', 'BrewGo', 'package brew\n\n// BrewGo brews.\nfunc BrewGo(cups int) {}\n'],
  ['BrewJava.java', 'BrewJava', '/** Brews. */\npublic class BrewJava {}\n'],
  ['Brew.swift', 'brewSwift', '/// Brews.\npublic func brewSwift(cups: Int) {}\n'],
  ['src/lib.rs', 'brew_rust', '/// Brews.\npub fn brew_rust(cups: u8) {}\n'],
  ['brew.h', 'brew_c', '/** Brews. */\nint brew_c(int cups);\n'],
  ['Brew.cs', 'BrewCSharp', '/// <summary>Brews.</summary>\npublic class BrewCSharp {}\n'],
];

export const SAMPLE_FILES = Object.fromEntries(SAMPLES.map(([path, , text]) => [path, text]));
export const SAMPLE_NAMES = SAMPLES.map(([, name]) => name);
