final class ItemBuilder {
  private java.lang.String name;

  public ItemBuilder name(java.lang.String name) {
    this.name = name;
    return this;
  }

  public Item build() {
    return new Item(name);
  }
}
