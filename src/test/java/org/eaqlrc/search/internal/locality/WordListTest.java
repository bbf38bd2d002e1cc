package org.eaqlrc.search.internal.locality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.eaqlrc.search.Forcing;
import org.eaqlrc.search.Words;
import org.eaqlrc.search.Work;
import org.eaqlrc.search.internal.structure.Symmetry;
import org.eaqlrc.search.internal.words.SparseWord;
import org.junit.jupiter.api.Test;

class WordListTest {
  @Test
  void itKeepsTheLeastWordOfEachSupport() {
    WordList list = new WordList(1 << 20, null);
    assertThat(Stream.of("120", "110", "130", "002").map(word -> list.add(Words.of(word))))
        .containsExactly(true, false, false, true);
    assertThat(list.sorted()).map(Words::text).containsExactly("002", "110");
    assertThat(list.offers()).isEqualTo(4);
  }

  @Test
  void itIsSortedAgainOnlyAfterAnotherWord() {
    WordList list = new WordList(1 << 20, null);
    list.add(Words.of("120"));
    List<SparseWord> first = list.sorted();
    assertThat(list.sorted()).isSameAs(first);
    list.add(Words.of("110"));
    assertThat(list.sorted()).map(Words::text).containsExactly("110");
    list.add(Words.of("002"));
    assertThat(list.sorted()).map(Words::text).containsExactly("002", "110");
  }

  /** A word takes 160 bytes, and 8 for each entry. */
  @Test
  void itSaysWhenAWordDidNotFit() {
    WordList list = new WordList(176 + 168, null);
    assertThat(list.add(Words.of("110")) && list.add(Words.of("100")) && list.isWhole()).isTrue();
    assertThat(list.add(Words.of("010"))).isFalse();
    assertThat(list.isWhole()).isFalse();
    assertThat(list.add(Words.of("001"))).isFalse();
    assertThat(list.sorted()).map(Words::text).doesNotContain("001");
  }

  @Test
  void closingAddsEveryImageOnce() {
    Symmetry rotations =
        Symmetry.of(List.of(Forcing.kernelOf(Words.matrix(2, "1111"))), Forcing.ENDLESS);
    WordList list = new WordList(1 << 20, null);
    list.add(Words.of("1100"));
    assertThat(Work.of(meter -> list.close(rotations, meter))).isGreaterThan(4 * 500);
    assertThat(list.sorted()).map(Words::text).containsExactly("1100", "1001", "0110", "0011");
    assertThat(list.offers()).isEqualTo(5);
  }

  @Test
  void closingStopsOnceTheListIsFull() {
    Symmetry rotations =
        Symmetry.of(List.of(Forcing.kernelOf(Words.matrix(2, "11111111"))), Forcing.ENDLESS);
    WordList list = new WordList(3 * 176, null);
    Stream.of("11000000", "10100000", "10010000").forEach(word -> list.add(Words.of(word)));
    assertThat(Work.of(meter -> list.close(rotations, meter))).isEqualTo(500 + 2 * 30);
  }
}
