package org.eaqlrc.cli;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import org.eaqlrc.search.Budget;
import org.jspecify.annotations.Nullable;

/** Turns Ctrl-C into a cancelled budget, so that the command still reports what it knows. */
final class Interrupts {
  private static final int GRACE_SECONDS = 20;
  private static final BlockingQueue<Integer> STATUS = new ArrayBlockingQueue<>(1);
  private static volatile @Nullable Budget running;

  private Interrupts() {}

  static void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(Interrupts::awaitReport));
  }

  static void watch(Budget budget) {
    running = budget;
  }

  static void exit(int status) {
    running = null;
    STATUS.add(status);
    System.exit(status);
  }

  private static void awaitReport() {
    Budget budget = running;
    if (budget == null) {
      return;
    }
    budget.cancel();
    try {
      Integer status = STATUS.poll(GRACE_SECONDS, TimeUnit.SECONDS);
      if (status != null) {
        Runtime.getRuntime().halt(status);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
