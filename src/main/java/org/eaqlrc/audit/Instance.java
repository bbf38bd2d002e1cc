package org.eaqlrc.audit;

import java.util.stream.Stream;

/** Something that claims are checked on. It computes each of its facts once, on first use. */
interface Instance {
  /** See {@link Specimen#size()}. */
  long size();

  Specimen specimen();

  /** Instances of the same class that are one step simpler, for shrinking a counterexample. */
  default Stream<? extends Instance> simpler() {
    return Stream.empty();
  }
}
