package example;

import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;

/** Breaks a precondition of the public API, which is always checked: GF(5) has no element 7. */
public final class BadArgument {
  public static void main(String[] args) {
    System.out.println(Matrix.of(GaloisField.of(5), new int[][] {{1, 7}}));
  }
}
