package expectjava;

import java.util.Map;
import java.util.Set;
import javax.annotation.processing.RoundEnvironment;
import javax.lang.model.element.TypeElement;

/** Runs a snippet in the first round, and puts what came of it in the reply. */
final class EvaluatingProcessor extends UniversalProcessor {
  private final String snippet;
  private final ClassLoader loader;
  private final Map<String, Object> reply;

  EvaluatingProcessor(String snippet, ClassLoader loader, Map<String, Object> reply) {
    this.snippet = snippet;
    this.loader = loader;
    this.reply = reply;
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (reply.containsKey("evaluated")) return false;
    var env = processingEnv;
    Object[] arguments = {env.getElementUtils(), env.getTypeUtils(), env, round};
    reply.putAll(Evaluation.call(snippet, loader, new Values(true), arguments));
    return false;
  }
}
