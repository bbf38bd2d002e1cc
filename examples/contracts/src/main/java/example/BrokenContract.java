package example;

import org.eaqlrc.core.FieldArithmetic;
import org.eaqlrc.core.Vectors;

/** Breaks a contract of core that the plain jar leaves to its caller: entries lie in the field. */
public final class BrokenContract {
  public static void main(String[] args) {
    FieldArithmetic field = FieldArithmetic.ofPrime(5);
    System.out.println(Vectors.dot(field, new int[] {1, 0}, new int[] {1, 7}));
  }
}
