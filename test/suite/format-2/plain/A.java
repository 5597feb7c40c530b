package p;

class A { // note: stamped as id-__IGNORED__
  void run(int times, String name) {}
}
