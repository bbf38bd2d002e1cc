package org.eaqlrc.io.internal.audit;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class FormulasTest {
  @Test
  void textStaysText() {
    assertThat(Formulas.html("<b a=\"1\">&'")).isEqualTo("&lt;b a=&quot;1&quot;&gt;&amp;&#39;");
    assertThat(Formulas.html("$a<b$")).contains("<mo>&lt;</mo>");
  }

  @Test
  void scriptsAndNamesBecomeMathMl() {
    assertThat(Formulas.html("$C_X^perp$"))
        .isEqualTo("<math><msubsup><mi>C</mi><mi>X</mi><mi>⊥</mi></msubsup></math>");
    assertThat(Formulas.html("$a^(-e)$"))
        .isEqualTo("<math><msup><mi>a</mi><mrow><mo>−</mo><mi>e</mi></mrow></msup></math>");
    assertThat(Formulas.html("$2 delta <= ceil(kappa/r) + floor((k))$").replaceAll("<[^>]*>", ""))
        .isEqualTo("2δ≤⌈κ/r⌉+⌊(k)⌋");
  }
}
