package org.apache.maven;

import org.apache.maven.execution.MavenSession;

/** Stands in for Maven's class while the extension is compiled, as do the others in this folder. */
public abstract class AbstractMavenLifecycleParticipant {
  public void afterProjectsRead(MavenSession session) {}

  public void afterSessionEnd(MavenSession session) {}
}
