/** A module, so that the internals of javac can be opened to the bridge and stay closed to processors. */
module expectjava {
  requires jdk.compiler;

  uses javax.annotation.processing.Processor;
  uses javax.tools.JavaCompiler;
}
