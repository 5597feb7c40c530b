import { fileURLToPath } from 'node:url';
import { mavenArtifacts, mavenProject } from 'expect-java/javac';

const root = new URL('..', import.meta.url);

/** Where `mvn jacoco:report` looks for what ran. */
export const coverageFile = fileURLToPath(new URL('target/jacoco.exec', root));

/** The options that run this project's processor, built if need be, with JaCoCo watching it. */
export async function project() {
  const [agent] = await mavenArtifacts('org.jacoco:org.jacoco.agent:0.8.16:runtime');
  const jvmArgs = [`-javaagent:${agent}=destfile=${coverageFile},includes=example.*`];
  return { ...(await mavenProject(root)), jvmArgs };
}
