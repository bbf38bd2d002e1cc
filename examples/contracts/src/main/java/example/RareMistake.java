package example;

import org.eaqlrc.core.Bounds;

/** Breaks a contract for one input only, r = 0. The static checker finds it without a run. */
public final class RareMistake {
  //@ requires 0 <= r;
  static int bound(int r) {
    return Bounds.singleton(5, 2, 1, r);
  }

  //@ requires 1 <= r;
  //@ ensures \result <= 6;
  static int repairedBound(int r) {
    return Bounds.singleton(5, 2, 1, r);
  }

  //@ skipesc
  public static void main(String[] args) {
    System.out.println(bound(args.length));
  }
}
