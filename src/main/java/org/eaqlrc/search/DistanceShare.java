package org.eaqlrc.search;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eaqlrc.algebra.Matrix;
import org.eaqlrc.algebra.internal.Require;
import org.eaqlrc.code.EaCssCode;

/**
 * What one of several independent jobs did towards the distances of a code. It is plain data and
 * holds no distance: only {@link #join} makes an answer, from all the shares.
 *
 * @param fingerprint the {@link #fingerprintOf fingerprint} of the code
 * @param index which share this is, from 1 to the count
 * @param count the number of shares
 * @param sweeps names of the exhaustive searches whose part this share finished
 * @param wordsX light words of CX that it found
 * @param wordsZ light words of CZ that it found
 */
public record DistanceShare(
    String fingerprint,
    int index,
    int count,
    List<String> sweeps,
    List<List<Integer>> wordsX,
    List<List<Integer>> wordsZ) {
  /** A share, with copies of the lists. */
  public DistanceShare {
    requireShare(index, count);
    sweeps = List.copyOf(sweeps);
    wordsX = wordsX.stream().map(List::copyOf).toList();
    wordsZ = wordsZ.stream().map(List::copyOf).toList();
  }

  private static void requireShare(int index, int count) {
    Require.that(
        index >= 1 && index <= count,
        "there is no share " + index + " of " + count + "; shares count from 1");
  }

  /** Runs share number index, from 1, of so many. They may differ in threads and time limits. */
  public static DistanceShare of(EaCssCode code, int index, int count, Budget budget) {
    return of(code, index, count, budget, Tuning.DEFAULT);
  }

  static DistanceShare of(EaCssCode code, int index, int count, Budget budget, Tuning tuning) {
    requireShare(index, count);
    DistanceSearch search =
        DistanceSearch.of(code, Hints.none(), budget, tuning).run(index - 1, count);
    return new DistanceShare(
        fingerprintOf(code),
        index,
        count,
        search.finished(),
        words(search, true),
        words(search, false));
  }

  private static List<List<Integer>> words(DistanceSearch search, boolean inX) {
    Optional<MinimumWeight> logical =
        search.delta().filter(delta -> search.deltaIsInCodeX() == inX);
    List<MinimumWeight> found = new ArrayList<>();
    search.distance(inX).ifPresent(found::add);
    logical.ifPresent(found::add);
    return found.stream()
        .map(each -> Arrays.stream(each.word()).boxed().toList())
        .distinct()
        .toList();
  }

  /**
   * The distances that all the shares give together. A sweep counts only if every share finished
   * its part, so a share that ran out of time leaves ranges. The words are checked again here.
   *
   * @throws IllegalArgumentException if a share is missing or repeated, or is of another code or
   *     another count
   */
  public static CssDistances join(EaCssCode code, List<DistanceShare> shares) {
    Require.that(!shares.isEmpty(), "there are no shares to join");
    String fingerprint = fingerprintOf(code);
    int count = shares.get(0).count;
    Set<Integer> present = new HashSet<>();
    for (DistanceShare share : shares) {
      String name = "share " + share.index + "/" + share.count;
      Require.that(share.fingerprint.equals(fingerprint), name + " is of another code");
      Require.that(share.count == count, name + " does not belong to a set of " + count);
      Require.that(present.add(share.index), name + " is given twice");
    }
    for (int index = 1; index <= count; index++) {
      Require.that(present.contains(index), "share " + index + "/" + count + " is missing");
    }
    DistanceSearch search =
        DistanceSearch.of(code, Hints.none(), Budget.unlimited(), Tuning.DEFAULT);
    Set<String> everywhere = new HashSet<>(shares.get(0).sweeps);
    for (DistanceShare share : shares) {
      String complaint =
          "share " + share.index + "/" + count + " holds a word that is not in the code";
      search.seed(true, sparse(share.wordsX), complaint);
      search.seed(false, sparse(share.wordsZ), complaint);
      everywhere.retainAll(share.sweeps);
    }
    everywhere.forEach(search::accept);
    return new CssDistances(code, search);
  }

  private static List<SparseWord> sparse(List<List<Integer>> words) {
    return words.stream()
        .map(word -> SparseWord.of(word.stream().mapToInt(Integer::intValue).toArray()))
        .toList();
  }

  /** The SHA-256 of the field and of HX and HZ as given, since their rows shape the units. */
  public static String fingerprintOf(EaCssCode code) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
    for (Matrix matrix : List.of(code.hx(), code.hz())) {
      digest.update(bytes(code.field().order(), matrix.rows(), matrix.columns()));
      for (int i = 0; i < matrix.rows(); i++) {
        digest.update(bytes(matrix.row(i)));
      }
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static byte[] bytes(int... values) {
    ByteBuffer buffer = ByteBuffer.allocate(Integer.BYTES * values.length);
    buffer.asIntBuffer().put(values);
    return buffer.array();
  }
}
