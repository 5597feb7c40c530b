@immutable.Immutable(
    except = {
      "hash",
      "cache" // error: there is no field "cache"
    })
final class Point {
  int hash;
}
