package zoo;

import builder.Builder;
import java.io.IOException;
import java.util.List;
import java.util.Map;

@Builder
public class Ranking<K extends Number & Comparable<? super K>, V> {
  public <S extends V> Ranking(Map<K, ? extends List<V>> places, S winner) throws IOException {}
}
