package org.eaqlrc.analysis.internal.claims;

import java.util.List;
import java.util.Objects;
import org.eaqlrc.analysis.Quantity;
import org.jspecify.annotations.Nullable;

/** What core needs to judge the claims about a code. */
public final class Witnesses {
  private Witnesses() {}

  /** Where a word lies: in CX, in CZ, or among the labels that commute with every generator. */
  public enum Side {
    CX,
    CZ,
    NORMALIZER;

    /** The claim that settles how many words there are. */
    public Quantity dimension() {
      return this == NORMALIZER ? Quantity.C : this == CX ? Quantity.K_X : Quantity.K_Z;
    }
  }

  /** The witness of a rank, which may be made only when it is asked for. */
  public interface Rank {
    Factors factors();

    /** The operations that core takes to check it. Above the limit, it may be a rough estimate. */
    double operations(double limit);
  }

  /** A witness that a certificate holds. */
  public record StoredRank(Factors factors) implements Rank {
    @Override
    public double operations(double limit) {
      return factors.operations();
    }
  }

  /** A partner is a word that it does not commute with, so that it is no stabilizer. */
  public record LightWord(Side side, Word word, @Nullable Word partner) {
    // Written out, since linking a record's own equals and hashCode slows every command's start.
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof LightWord that
          && side == that.side
          && word.equals(that.word)
          && Objects.equals(partner, that.partner);
    }

    @Override
    public int hashCode() {
      return Objects.hash(side, word, partner);
    }
  }

  /** A stabilizer, with the coefficients that combine the given rows to it. */
  public record Check(Word word, Word coefficients) {}

  /**
   * Both checks for a recovery set, one for a frozen qudit, or else a logical operator on the qudit
   * alone, which shows that no set recovers it.
   */
  public record Recovery(@Nullable Check x, @Nullable Check z, @Nullable LightWord logical) {}

  /**
   * The points and multipliers of a generalized Reed-Solomon code, or of Lemma 7's blocks in turn.
   */
  public record Grs(List<Integer> points, List<Integer> multipliers, int blocks) {}
}
