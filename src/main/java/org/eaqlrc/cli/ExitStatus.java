package org.eaqlrc.cli;

/** The exit statuses that scripts rely on. */
final class ExitStatus {
  static final int DONE = 0;
  static final int FALSE_CLAIM = 1;
  static final int BAD_INPUT = 2;
  static final int OUT_OF_TIME = 3;

  /** A fault in this program, such as a witness of its own that core rejects. */
  static final int INTERNAL_ERROR = 70;

  private ExitStatus() {}
}
