package org.eaqlrc.io;

import java.io.IOException;

/** Input that cannot be used. The message says where, what, and what to do. */
public final class InputException extends IOException {
  private static final long serialVersionUID = 1;

  /** A fault on this line of the source, counted from 1; line 0 stands for the whole source. */
  public InputException(String source, int line, String cause) {
    super(source + (line > 0 ? ":" + line : "") + ": " + cause);
  }
}
