package org.eaqlrc.bench;

/** A peer or an input that is not on this machine. */
final class Missing extends Exception {
  private static final long serialVersionUID = 1;

  Missing(String what) {
    super(what);
  }
}
