package org.eaqlrc.cli;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eaqlrc.algebra.internal.Require;

/** The value of --shard: share K of N. */
record Shard(int index, int count) {
  static Shard parse(String text) {
    Matcher parts = Pattern.compile("(\\d{1,9})/(\\d{1,9})").matcher(text);
    Require.that(parts.matches(), "--shard takes K/N, like 2/8, not '" + text + "'");
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }
}
