// A plugin for TypeDoc. Its own check would also ask for a comment on each method that is named after Java's.
import { Application } from 'typedoc';

export function load(app) {
  app.on(Application.EVENT_VALIDATE_PROJECT, (project) => {
    for (const entry of project.children) {
      for (const exported of entry.children) {
        const declared = exported.tryGetTargetReflectionDeep?.() ?? exported;
        if (![declared, ...(declared.signatures ?? [])].some((one) => one.comment?.summary.length))
          app.logger.error(`The export ${exported.name} of ${entry.name} has no comment.`);
      }
    }
  });
}
