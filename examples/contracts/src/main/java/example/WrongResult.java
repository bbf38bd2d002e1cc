package example;

import java.lang.reflect.Field;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.FieldTables;

/** Breaks a postcondition, which -ea checks: a fault in the fast arithmetic spoils a product. */
public final class WrongResult {
  public static void main(String[] args) throws ReflectiveOperationException {
    GaloisField field = GaloisField.of(9);
    injectFault(field);
    Matrix x = Matrix.of(field, new int[][] {{3}});
    // The Conway polynomial makes x^2 = x + 1, which is written 4.
    System.out.println("3 * 3 = " + x.multiply(x).get(0, 0));
  }

  /** Stands in for a bug, by changing one entry of an internal table. Core has its own tables. */
  private static void injectFault(GaloisField field) throws ReflectiveOperationException {
    Field powers = FieldTables.class.getDeclaredField("exp");
    powers.setAccessible(true);
    ((char[]) powers.get(FieldTables.of(field)))[2] = 5;
  }
}
