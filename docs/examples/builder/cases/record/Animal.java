package zoo;

import builder.Builder;

@Builder
public record Animal(String name, int legs, String... habits) {
  public Animal(String name) {
    this(name, 4);
  }
}
