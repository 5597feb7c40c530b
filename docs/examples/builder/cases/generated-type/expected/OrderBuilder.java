final class OrderBuilder {
  private ItemBuilder template;

  public OrderBuilder template(ItemBuilder template) {
    this.template = template;
    return this;
  }

  public Order build() {
    return new Order(template);
  }
}
