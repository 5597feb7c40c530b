/** A module, so that the internals of javac can be opened to the bridge and stay closed to processors. */
module expectjava {
  requires jdk.compiler;

  // ecj makes instances of EcjProcessor.
  exports expectjava;

  uses javax.annotation.processing.Processor;
}
