package zoo;

public final class Zoo_PenBuilder {
  private double area;

  public Zoo_PenBuilder area(double area) {
    this.area = area;
    return this;
  }

  public zoo.Zoo.Pen build() {
    return new zoo.Zoo.Pen(area);
  }
}
