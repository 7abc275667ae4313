// Java and C#.
import { DomUtils, parseDocument } from 'htmlparser2';
import { isTest } from '../../../code/files';
import type { EntryPoint, ManifestReader, Project } from '../types';
import { commandIf, when, withVersion, word } from './values';

/** Gives the text of the first element of a name, and of a parent if one is named. */
function readXml(text: string): (name: string, parent?: string) => string | undefined {
  const document = parseDocument(text, { xmlMode: true });
  return (name, parent) => {
    const found = DomUtils.getElementsByTagName(name, document).find(
      (element) => !parent || (element.parent && 'name' in element.parent && element.parent.name === parent),
    );
    const value = found && DomUtils.textContent(found).trim();
    return value && !/\$[{(]/.test(value) ? value : undefined;
  };
}

const javaPrograms = (project: Project): EntryPoint[] =>
  project.files
    .filter((path) => !/example|benchmark/i.test(path))
    .filter((path) => /^src\/main\/.*\.java$/.test(path) && project.read(path).includes('static void main('))
    .map((path) => ({ path, role: 'program' }));

const javaStack = (text: string): string[] => [
  ...when(/spring-boot|springframework\.boot/.test(text), 'Spring Boot'),
  ...when(text.includes('junit'), 'JUnit'),
];

export const maven: ManifestReader = {
  matches: /^pom\.xml$/,
  read(text, project) {
    const value = readXml(text);
    const mvn = project.has('mvnw') ? './mvnw' : 'mvn';
    const version = value('maven.compiler.release') ?? value('java.version') ?? value('maven.compiler.source');
    return {
      name: value('name', 'project') ?? value('artifactId', 'project'),
      description: value('description', 'project'),
      stack: [withVersion('Java', version), 'Maven', ...javaStack(text)],
      entryPoints: javaPrograms(project),
      commands: [
        ['setup', `${mvn} install -DskipTests`],
        ['build', `${mvn} package`],
        ...commandIf(text.includes('spring-boot-maven-plugin'), 'run', `${mvn} spring-boot:run`),
        ['test', `${mvn} test`],
        ...commandIf(text.includes('maven-checkstyle-plugin'), 'lint', `${mvn} checkstyle:check`),
        ...commandIf(text.includes('spotless-maven-plugin'), 'lint', `${mvn} spotless:check`),
      ],
    };
  },
};

export const gradle: ManifestReader = {
  matches: /^build\.gradle(\.kts)?$/,
  read(text, project) {
    const tool = project.has('gradlew') ? './gradlew' : 'gradle';
    const settings = project.read('settings.gradle') + project.read('settings.gradle.kts');
    return {
      name: /rootProject\.name\s*=\s*["']([^"']+)/.exec(settings)?.[1],
      stack: ['Gradle', ...javaStack(text)],
      entryPoints: javaPrograms(project),
      commands: [
        ['build', `${tool} build`],
        ...commandIf(text.includes('springframework.boot'), 'run', `${tool} bootRun`),
        ...commandIf(/\bapplication\s*\{|["']application["']/.test(text), 'run', `${tool} run`),
        ['test', `${tool} test`],
        ...commandIf(text.includes('checkstyle'), 'lint', `${tool} checkstyleMain`),
        ...commandIf(text.includes('spotless'), 'lint', `${tool} spotlessCheck`),
      ],
    };
  },
};

export const dotnet: ManifestReader = {
  matches: /\.(slnx?|csproj)$/,
  read(_text, project, file) {
    const paths = file.endsWith('.csproj') ? [file] : project.files.filter((path) => path.endsWith('.csproj'));
    const projects = paths.map((path) => {
      const text = project.read(path);
      const value = readXml(text);
      const hasTests = /Microsoft\.NET\.Test\.Sdk|xunit|nunit|MSTest/i.test(text);
      const isProgram = /Exe$/i.test(value('OutputType') ?? '') || text.includes('Microsoft.NET.Sdk.Web');
      return { path, value, hasTests, isProgram };
    });
    const shipped = projects.filter(({ path, hasTests }) => !hasTests && !isTest(path));
    const first = (name: string): string | undefined => shipped.map(({ value }) => value(name)).find(Boolean);
    const isTested = projects.some(({ hasTests }) => hasTests);
    const id = first('PackageId');
    return {
      name: file.replace(/\.\w+$/, ''),
      description: first('Description'),
      install: id && `dotnet add package ${word(id)}`,
      stack: [
        withVersion('.NET', (first('TargetFramework') ?? first('TargetFrameworks'))?.replace(/\bnet(?=\d+\.)/g, '')),
      ],
      entryPoints: shipped.map(({ path, isProgram }) => ({ path, role: isProgram ? 'program' : 'library' })),
      commands: [
        ['setup', `dotnet restore ${word(file)}`],
        ['build', `dotnet build ${word(file)}`],
        ...shipped.flatMap(({ path, isProgram }) => commandIf(isProgram, 'run', `dotnet run --project ${word(path)}`)),
        ...commandIf(isTested, 'test', `dotnet test ${word(file)}`),
        ...commandIf(project.has('.editorconfig'), 'lint', `dotnet format ${word(file)} --verify-no-changes`),
      ],
    };
  },
};
