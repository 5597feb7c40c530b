package zoo;

public final class RankingBuilder<K extends java.lang.Number & java.lang.Comparable<? super K>, V, S extends V> {
  private java.util.Map<K,? extends java.util.List<V>> places;
  private S winner;

  public RankingBuilder<K, V, S> places(java.util.Map<K,? extends java.util.List<V>> places) {
    this.places = places;
    return this;
  }

  public RankingBuilder<K, V, S> winner(S winner) {
    this.winner = winner;
    return this;
  }

  public zoo.Ranking<K,V> build() throws java.io.IOException {
    return new zoo.Ranking<K,V>(places, winner);
  }
}
