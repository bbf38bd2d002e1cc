package org.eaqlrc.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.family.Selection;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TableSharesTest {
  @TempDir Path directory;

  private int files;

  private static Table table(int maxN, Table.Format format) {
    return new Table(
        GaloisField.of(9),
        Selection.upToLength(maxN),
        EnumSet.allOf(Table.Part.class),
        format,
        format == Table.Format.LATEX ? "Codes \"of\" Erd\u0151s\n100%" : "",
        "");
  }

  private Path file(CharSequence text) throws IOException {
    return Files.writeString(directory.resolve("share" + files++), text);
  }

  private Path share(Table table, int k, int n) throws IOException {
    StringBuilder text = new StringBuilder();
    table.writeShare(k, n, text);
    assertThat(text.toString().lines().findFirst().orElseThrow()).contains("not a whole table");
    return file(text);
  }

  @ParameterizedTest
  @EnumSource(Table.Format.class)
  void sharesInAnyOrderJoinToTheWholeTable(Table.Format format) throws IOException {
    for (int[] sizes : new int[][] {{12, 1}, {12, 4}, {3, 9}, {0, 2}}) {
      Table table = table(sizes[0], format);
      List<Path> shares = new ArrayList<>();
      for (int k = sizes[1]; k >= 1; k--) {
        shares.add(share(table, k, sizes[1]));
      }
      StringBuilder whole = new StringBuilder();
      table.write(whole);
      StringBuilder joined = new StringBuilder();
      TableShares.join(shares, joined);
      assertThat(joined).hasToString(whole.toString());
      assertThat(TableShares.isShare(file(whole))).isFalse();
    }
  }

  @Test
  void refusesAnythingButAllTheShares() throws IOException {
    Table table = table(10, Table.Format.CSV);
    Path first = share(table, 1, 2);
    Path second = share(table, 2, 2);
    String text = Files.readString(second);
    assertRefused("share 2/2 of its table is missing", first);
    assertRefused("is share 2/2, as is", first, second, file(text));
    assertRefused("another table", first, share(table(9, Table.Format.CSV), 2, 2));
    assertRefused("another split", first, share(table, 2, 3));
    assertRefused("cut short", first, file(text.substring(0, text.length() / 2)));
    assertRefused("has changed", first, file(text.replace("mds,9,10,", "mds,9,11,")));
    assertRefused("has changed", first, file(text + text));
    assertRefused("first line is damaged", first, file(text.replace("\"q\":9", "\"q\":6")));
    assertRefused("not a share", first, file(""));
    assertRefused("regular file", first, directory);
    assertRefused("no such file", first, directory.resolve("absent"));
  }

  private static void assertRefused(String message, Path... shares) {
    StringBuilder out = new StringBuilder();
    assertThatThrownBy(() -> TableShares.join(List.of(shares), out))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
    assertThat(out).isEmpty();
  }
}
