import builder.Builder;

@Builder
record Item(String name) {}

// ItemBuilder is missing in the first round, so the builder of Order comes in the second.
@Builder
record Order(ItemBuilder template) {}
