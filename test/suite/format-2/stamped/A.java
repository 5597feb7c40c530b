package p;

class A { // note: stamped as id-1
  java.util.List names; // warning: compiler.warn.raw.class.use
}
