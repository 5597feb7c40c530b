import { join } from 'node:path';
import { compile } from 'expect-java';
import { mavenArtifacts, mavenProject } from 'expect-java/javac';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { needsMaven } from '../support/needs.js';
import { BUILD_TIME, maven4, sandbox, writeFiles } from './support.js';

const pom = (inside) => `<project xmlns="http://maven.apache.org/POM/4.1.0">${inside}</project>`;
const dial = (n) => `package p; public class Dial { public static final int N = ${n}; }`;

describe('Maven 4', { timeout: BUILD_TIME }, () => {
  needsMaven();
  const { root } = sandbox('mvn');
  beforeEach(async () => void vi.stubEnv('PATH', await maven4()), BUILD_TIME);

  test('builds anew after an edit in the <sources> of a subproject that is not listed', async () => {
    const project = writeFiles(join(root, 'a $build'), {
      '.mvn/maven.config': '',
      'pom.xml':
        pom(`<groupId>t</groupId><artifactId>root</artifactId><version>1</version><packaging>pom</packaging>
        <build><plugins><plugin><artifactId>maven-compiler-plugin</artifactId><version>4.0.0-beta-3</version></plugin></plugins></build>`),
      'api/pom.xml': pom(
        '<parent/><artifactId>api</artifactId><build><sources><source><directory>code</directory></source></sources></build>',
      ),
      'app/pom.xml': pom(
        '<parent/><artifactId>app</artifactId><dependencies><dependency><groupId>t</groupId><artifactId>api</artifactId></dependency></dependencies>',
      ),
    });
    for (const n of [1, 2]) {
      writeFiles(project, { 'api/code/p/Dial.java': dial(n) });
      const { classpath } = await mavenProject(join(project, 'app'));
      expect(compile([], { classpath }).element('p.Dial#N').getConstantValue()).toBe(n);
    }
  });

  test("mavenArtifacts follows the project's .mvn", async () => {
    const project = writeFiles(join(root, 'offline'), {
      '.mvn/maven.config': '--settings\n${session.rootDirectory}/settings.xml\n',
      'settings.xml': `<settings><offline>true</offline><localRepository>${join(root, 'empty')}</localRepository></settings>`,
    });
    const cwd = vi.spyOn(process, 'cwd').mockReturnValue(project);
    await expect(
      mavenArtifacts('javax.inject:javax.inject:1').finally(() => cwd.mockRestore()),
    ).rejects.toThrow(/offline mode/);
  });
});
