package org.eaqlrc.sim;

/** The two ways to simulate the erasure of a qudit, which Lemma 5 says are one channel. */
public enum Erasure {
  /** Definition 4: trace the qudit out, and put a maximally mixed one in its place. */
  DISCARD,

  /** Lemma 5: apply one of the q^2 Pauli errors, drawn uniformly. */
  PAULI
}
