// Go, Rust and Swift, each of which has one standard tool.
import { posix } from 'node:path';
import { parse } from 'smol-toml';
import { listOf, recordOf } from '../../../base/lists';
import type { ManifestCommand, ManifestReader } from '../types';
import { commandIf, inRole, knownAmong, textOf, textsOf, when, withVersion, word } from './values';

const GO_KNOWN = {
  'github.com/gin-gonic/gin': 'Gin',
  'github.com/spf13/cobra': 'Cobra',
  'google.golang.org/grpc': 'gRPC',
  'gorm.io/gorm': 'GORM',
};
const RUST_KNOWN = { tokio: 'Tokio', axum: 'axum', 'actix-web': 'Actix Web', clap: 'clap', serde: 'Serde' };

const isGoProgram = (text: string): boolean => /^package main\b/m.test(text) && /^func main\(\)/m.test(text);

export const go: ManifestReader = {
  matches: /^go\.mod$/,
  read(text, project) {
    const module = /^module\s+"?([^\s"]+)/m.exec(text)?.[1];
    const programs = project.files.filter(
      (path) => /^(cmd\/([^/]+\/)?)?[^/]+\.go$/.test(path) && isGoProgram(project.read(path)),
    );
    const required = text.split(/\s+/).filter((name) => name !== module);
    const hasLinter = project.files.some((path) => path.startsWith('.golangci.'));
    const packages = programs.map((path) => posix.dirname(path));
    return {
      name: module && posix.basename(module.replace(/\/v\d+$/, '')),
      install: module && (packages.includes('.') ? `go install ${word(module)}@latest` : `go get ${word(module)}`),
      stack: [withVersion('Go', /^go\s+(\S+)/m.exec(text)?.[1]), ...knownAmong(required, GO_KNOWN)],
      entryPoints: inRole('program', programs),
      commands: [
        ['setup', 'go mod download'],
        ['build', 'go build ./...'],
        ...packages.map((path): ManifestCommand => ['run', `go run ${word(path === '.' ? path : `./${path}`)}`]),
        ['test', 'go test ./...'],
        ['lint', 'go vet ./...'],
        ...commandIf(hasLinter, 'lint', 'golangci-lint run'),
      ],
    };
  },
};

export const rust: ManifestReader = {
  matches: /^Cargo\.toml$/,
  read(text, project) {
    const toml = parse(text);
    const crate = recordOf(toml.package);
    const name = textOf(crate.name);
    const all = toml.workspace ? ' --workspace' : '';
    const libraries = textsOf(recordOf(toml.lib).path ?? when(project.has('src/lib.rs'), 'src/lib.rs'));
    const programs = new Set([
      ...listOf(toml.bin).flatMap((bin) => textsOf(recordOf(bin).path)),
      ...project.files.filter((path) => /^src\/(main|bin\/[^/]+)\.rs$/.test(path)),
    ]);
    const verb = programs.size > 0 ? 'install' : 'add';
    return {
      name,
      description: textOf(crate.description),
      install: name && crate.publish !== false ? `cargo ${verb} ${word(name)}` : undefined,
      stack: [
        withVersion('Rust', crate['rust-version']),
        'Cargo',
        ...knownAmong(Object.keys(recordOf(toml.dependencies)), RUST_KNOWN),
      ],
      entryPoints: [...inRole('program', [...programs]), ...inRole('library', libraries)],
      commands: [
        ['setup', 'cargo fetch'],
        ['build', `cargo build${all}`],
        ...commandIf(programs.size === 1, 'run', 'cargo run'),
        ['test', `cargo test${all}`],
        ['lint', `cargo clippy${all}`],
        ['lint', 'cargo fmt --all --check'],
      ],
    };
  },
};

/** Package.swift is a program, so only its literal names are read. */
export const swift: ManifestReader = {
  matches: /^Package\.swift$/,
  read(text, project) {
    const named = (call: string): string[] =>
      [...text.matchAll(new RegExp(String.raw`${call}\(\s*name:\s*"([^"]+)"`, 'g'))].map(([, name = '']) => name);
    const folders = (names: string[]): string[] =>
      names.map((name) => `Sources/${name}`).filter((at) => project.files.some((file) => file.startsWith(`${at}/`)));
    const [programs, libraries] = [named(String.raw`\.executableTarget`), named(String.raw`\.library`)];
    return {
      name: named('Package')[0],
      stack: [withVersion('Swift', /swift-tools-version:\s*([\d.]+)/.exec(text)?.[1]), 'Swift Package Manager'],
      entryPoints: [...inRole('program', folders(programs)), ...inRole('library', folders(libraries))],
      commands: [
        ['setup', 'swift package resolve'],
        ['build', 'swift build'],
        ...programs.map((name): ManifestCommand => ['run', `swift run ${word(name)}`]),
        ...commandIf(text.includes('.testTarget'), 'test', 'swift test'),
        ...commandIf(project.has('.swiftlint.yml'), 'lint', 'swiftlint'),
      ],
    };
  },
};
