package zoo;

import builder.Builder;

class Misuse {
  @Builder interface Feeder {} // error: needs a concrete class or a record

  @Builder class Inner {} // error: needs a nested class to be static

  @Builder private record Secret(int code) {} // error: cannot reach a private class

  @Builder
  static class Twice { // error: needs exactly one constructor
    Twice() {}

    Twice(int size) {}
  }
}
