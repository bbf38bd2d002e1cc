package org.eaqlrc.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.family.Parameters;
import org.eaqlrc.io.internal.OutputFiles;

/** Joins the shares that {@link Table#writeShare} writes. */
public final class TableShares {
  private TableShares() {}

  private record Share(Path file, TableShareHeader header, long rows) {}

  static void write(Table table, int k, int n, Appendable out) throws IOException {
    TableShareHeader header = new TableShareHeader(table, k, n);
    TableLayout layout = new TableLayout(table);
    CRC32 checksum = new CRC32();
    out.append(summed(header.line(), checksum));
    long written = 0;
    long index = 0;
    for (Iterator<Parameters> rows = table.rows().iterator(); rows.hasNext(); index++) {
      Parameters row = rows.next();
      if (index % n == k - 1) {
        out.append(summed(layout.row(row), checksum));
        written++;
      }
    }
    out.append(header.lastLine(written, checksum.getValue()));
  }

  /** Whether the file starts as a share of a table does. */
  public static boolean isShare(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String start = new String(in.readNBytes(TableShareHeader.START.length() + 2), ISO_8859_1);
      return start.replaceFirst("^[#%] ", "").startsWith(TableShareHeader.START);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  /**
   * Writes the whole table, as {@link Table#write} would, from its shares in any order. It writes
   * nothing if one is missing, repeated, damaged or from another table.
   */
  public static void join(List<Path> files, Appendable out) throws IOException {
    List<Share> shares = inOrder(files);
    TableLayout layout = new TableLayout(shares.get(0).header().table());
    long total = shares.stream().mapToLong(Share::rows).sum();
    for (int i = 0; i < shares.size(); i++) {
      if (shares.get(i).rows() != (total + shares.size() - 1 - i) / shares.size()) {
        throw fault(shares.get(i).file(), "its number of rows does not fit the other shares");
      }
    }
    List<BufferedReader> readers = new ArrayList<>();
    try {
      for (Share share : shares) {
        readers.add(Files.newBufferedReader(share.file(), ISO_8859_1));
        readers.get(readers.size() - 1).readLine();
      }
      out.append(layout.head());
      for (long row = 0; row < total; row++) {
        out.append(readers.get((int) (row % readers.size())).readLine()).append('\n');
      }
      out.append(layout.foot(total));
    } finally {
      for (BufferedReader reader : readers) {
        reader.close();
      }
    }
  }

  private static List<Share> inOrder(List<Path> files) throws IOException {
    Require.that(!files.isEmpty(), "there are no shares to join");
    Share first = read(files.get(0));
    int n = first.header().n();
    Map<Integer, Share> shares = new TreeMap<>(Map.of(first.header().k(), first));
    for (Path file : files.subList(1, files.size())) {
      Share share = read(file);
      if (share.header().n() != n || !share.header().table().equals(first.header().table())) {
        throw fault(file, "is a share of another table, or another split, than " + first.file());
      }
      Share twin = shares.put(share.header().k(), share);
      if (twin != null) {
        throw fault(file, "is share " + share.header().k() + "/" + n + ", as is " + twin.file());
      }
    }
    for (int k = 1; k <= n; k++) {
      if (!shares.containsKey(k)) {
        throw fault(first.file(), "share " + k + "/" + n + " of its table is missing");
      }
    }
    return List.copyOf(shares.values());
  }

  private static Share read(Path file) throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw fault(file, "a share must be a regular file, because it is read twice");
    }
    if (!isShare(file)) {
      throw fault(file, "is not a share of a table");
    }
    try (BufferedReader in = Files.newBufferedReader(file, ISO_8859_1)) {
      CRC32 checksum = new CRC32();
      TableShareHeader header = header(file, summed(in.readLine() + "\n", checksum));
      String end = header.lastLineStart();
      long rows = 0;
      String line = in.readLine();
      for (; line != null && !line.startsWith(end); line = in.readLine()) {
        summed(line + "\n", checksum);
        rows++;
      }
      if (line == null) {
        throw fault(file, "the share is cut short; write it again");
      }
      if (!header.lastLine(rows, checksum.getValue()).equals(line + "\n") || in.read() != -1) {
        throw fault(file, "the share has changed since it was written; write it again");
      }
      return new Share(file, header, rows);
    }
  }

  private static TableShareHeader header(Path file, String line) throws InputException {
    try {
      return TableShareHeader.parse(line);
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException(file.toString(), 1, "the share's first line is damaged");
    }
  }

  private static String summed(String line, CRC32 checksum) {
    checksum.update(line.getBytes(ISO_8859_1));
    return line;
  }

  private static InputException fault(Path file, String cause) {
    return new InputException(file.toString(), 0, cause);
  }

  private static InputException unreadable(Path file, IOException e) {
    return fault(file, "cannot read: " + OutputFiles.reason(e));
  }
}
