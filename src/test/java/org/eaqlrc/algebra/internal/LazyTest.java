package org.eaqlrc.algebra.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.junit.jupiter.api.Test;

class LazyTest {
  private final AtomicInteger calls = new AtomicInteger();

  @Test
  void theValueIsComputedOnFirstUse() {
    Lazy<Integer> lazy = new Lazy<>(calls::incrementAndGet);
    assertThat(calls).hasValue(0);
    assertThat(List.of(lazy.get(), lazy.get())).containsExactly(1, 1);
  }

  @Test
  void aThreadThatWaitedTakesTheValueOfTheFirst() throws InterruptedException {
    AtomicReference<Thread> second = new AtomicReference<>();
    Lazy<Integer> lazy =
        new Lazy<>(
            () -> {
              if (calls.incrementAndGet() == 1) {
                second.get().start();
                while (second.get().isAlive() && second.get().getState() != Thread.State.BLOCKED) {
                  Thread.yield();
                }
              }
              return 7;
            });
    second.set(new Thread(lazy::get));
    assertThat(lazy.get()).isEqualTo(7);
    second.get().join();
    assertThat(calls).hasValue(1);
  }
}
