package org.eaqlrc.io;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eaqlrc.algebra.GaloisField;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.family.Selection;
import org.eaqlrc.io.internal.JsonFile;
import org.eaqlrc.io.internal.JsonText;
import org.eaqlrc.search.Range;
import org.jspecify.annotations.Nullable;

/** The first line of share k of n of a table: a JSON object, in a comment of the table's format. */
record TableShareHeader(Table table, int k, int n) {
  static final String START = "{\"tableShare\":";

  TableShareHeader {
    Require.that(k >= 1 && k <= n, "a share is K/N with 1 <= K <= N, not " + k + "/" + n);
  }

  /** The header on this line; IllegalArgumentException or IOException if there is none. */
  static TableShareHeader parse(String line) throws IOException {
    Map<String, @Nullable Object> keys = JsonFile.readObject(line.replaceFirst("^[#%] ", ""));
    Table table =
        new Table(
            GaloisField.parse(value(keys, "q")),
            new Selection(range(keys, "n"), range(keys, "d"), range(keys, "r"), range(keys, "c")),
            Arrays.stream(value(keys, "parts").split(" ", -1))
                .filter(name -> !name.isEmpty())
                .map(name -> Table.Part.valueOf(name.toUpperCase(Locale.ROOT)))
                .collect(Collectors.toSet()),
            Table.Format.valueOf(value(keys, "format").toUpperCase(Locale.ROOT)),
            value(keys, "caption"),
            value(keys, "label"));
    return new TableShareHeader(
        table, Integer.parseInt(value(keys, "tableShare")), Integer.parseInt(value(keys, "of")));
  }

  private static String value(Map<String, @Nullable Object> keys, String key) {
    return Objects.toString(keys.get(key), "");
  }

  private static Range range(Map<String, @Nullable Object> keys, String key) {
    String[] ends = value(keys, key).split("\\.\\.", 2);
    return new Range(Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
  }

  String line() {
    Map<String, Object> keys = new LinkedHashMap<>();
    keys.put("tableShare", k);
    keys.put("of", n);
    keys.put("note", "share " + k + "/" + n + ", not a whole table: join all with eaqlrc join");
    keys.put("q", table.field().order());
    keys.put("n", table.selection().n().toString());
    keys.put("d", table.selection().d().toString());
    keys.put("r", table.selection().r().toString());
    keys.put("c", table.selection().c().toString());
    keys.put(
        "parts",
        table.parts().stream()
            .sorted()
            .map(TableShareHeader::name)
            .collect(Collectors.joining(" ")));
    keys.put("format", name(table.format()));
    keys.put("caption", table.caption());
    keys.put("label", table.label());
    return comment() + JsonText.of(keys) + "\n";
  }

  /** The last line of the share, whose checksum covers all lines before it. */
  String lastLine(long rows, long checksum) {
    return lastLineStart() + k + ",\"rows\":" + rows + ",\"crc32\":" + checksum + "}\n";
  }

  String lastLineStart() {
    return comment() + "{\"endOfTableShare\":";
  }

  private String comment() {
    return switch (table.format()) {
      case TEXT, CSV -> "# ";
      case LATEX -> "% ";
      case JSONL -> "";
    };
  }

  private static String name(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
