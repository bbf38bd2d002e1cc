package org.eaqlrc.algebra.internal;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * Lets a caller with a time limit end the eliminations and checks that its thread runs, however
 * deep in other code they are. Nothing keeps the result of one that was ended.
 */
public final class Halt {
  private static final ThreadLocal<BooleanSupplier> DUE =
      ThreadLocal.withInitial(() -> () -> false);

  /** Work on a matrix with fewer entries takes milliseconds, and is never ended. */
  private static final long SMALL = 1 << 16;

  private Halt() {}

  private static final class Halted extends RuntimeException {
    private static final long serialVersionUID = 1;

    Halted() {
      super(null, null, false, false);
    }
  }

  /**
   * Runs the work under one more limit, which any thread may ask. The work must {@link #attempt}
   * all that polls.
   */
  public static <T> T when(BooleanSupplier due, Supplier<T> work) {
    BooleanSupplier outer = DUE.get();
    DUE.set(() -> outer.getAsBoolean() || due.getAsBoolean());
    try {
      return work.get();
    } finally {
      DUE.set(outer);
    }
  }

  /** The limit of this thread. */
  public static BooleanSupplier due() {
    return DUE.get();
  }

  /** The result of the work, or nothing if the limit ended it. */
  public static <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return Optional.of(work.get());
    } catch (Halted halted) {
      return Optional.empty();
    }
  }

  /** Runs the work, and says whether the limit let it finish. */
  public static boolean finishes(Runnable work) {
    return attempt(
            () -> {
              work.run();
              return true;
            })
        .isPresent();
  }

  /** Whether work on a matrix of this size can be ended. */
  public static boolean applies(int rows, int columns) {
    return (long) rows * columns >= SMALL;
  }

  /** Ends the work on a matrix of this size, if it is time. */
  public static void poll(int rows, int columns) {
    if (applies(rows, columns) && DUE.get().getAsBoolean()) {
      throw new Halted();
    }
  }
}
