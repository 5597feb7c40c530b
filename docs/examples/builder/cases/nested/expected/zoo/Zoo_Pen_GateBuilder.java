package zoo;

final class Zoo_Pen_GateBuilder<L> {
  private L lock;

  public Zoo_Pen_GateBuilder<L> lock(L lock) {
    this.lock = lock;
    return this;
  }

  public zoo.Zoo.Pen.Gate<L> build() {
    return new zoo.Zoo.Pen.Gate<L>(lock);
  }
}
