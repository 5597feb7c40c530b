package zoo;

import builder.Builder;

public class Zoo<T> {
  @Builder
  public static class Pen {
    Pen(double area) {}

    @Builder
    record Gate<L>(L lock) {}
  }
}
