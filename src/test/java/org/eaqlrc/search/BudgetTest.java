package org.eaqlrc.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BudgetTest {
  private static final Duration YEAR = Duration.ofDays(365).plusMinutes(30);

  @Test
  void derivedBudgetsTakeTheirPartOfWhatIsLeft() {
    Budget budget = Budget.of(YEAR).withThreads(3);
    assertThat(budget.remaining().toDays()).isEqualTo(365);
    assertThat(budget.share(0.5).remaining().toDays()).isEqualTo(182);
    assertThat(budget.share(1).remaining().toDays()).isEqualTo(365);
    assertThat(budget.share(0).isExhausted()).isTrue();
    assertThat(budget.atMost(Duration.ofHours(60)).remaining().toDays()).isEqualTo(2);
    assertThat(budget.atMost(YEAR.plus(YEAR)).remaining()).isLessThanOrEqualTo(YEAR);
    assertThat(budget.share(0.5).atMost(YEAR).threads()).isEqualTo(3);
  }

  @Test
  void noLimitStaysNoLimit() {
    Duration century = YEAR.multipliedBy(100);
    assertThat(Budget.unlimited().share(0).remaining()).isGreaterThan(century);
    assertThat(Budget.of(century.multipliedBy(100)).share(0).remaining()).isGreaterThan(century);
    assertThat(Budget.unlimited().threads()).isEqualTo(Runtime.getRuntime().availableProcessors());
  }

  @Test
  void derivedBudgetsShareTheirListenerAndTheirEnd() {
    List<Progress> heard = new ArrayList<>();
    Budget budget = Budget.unlimited();
    Budget derived = budget.withProgress(heard::add).withThreads(1).share(0.5).atMost(YEAR);
    derived.report(new Progress("dX", 1, 2, 0));
    assertThat(heard).hasSize(1);
    assertThat(derived.isExhausted()).isFalse();
    budget.cancel();
    assertThat(derived.isExhausted()).isTrue();
    assertThat(derived.remaining()).isZero();
  }

  @Test
  void argumentsAreChecked() {
    Budget budget = Budget.unlimited();
    assertThatIllegalArgumentException().isThrownBy(() -> Budget.of(Duration.ofNanos(-1)));
    assertThatIllegalArgumentException().isThrownBy(() -> budget.withThreads(0));
    for (double share : new double[] {-0.1, 1.1, Double.NaN}) {
      assertThatIllegalArgumentException().isThrownBy(() -> budget.share(share));
    }
  }
}
