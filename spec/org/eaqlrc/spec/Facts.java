package org.eaqlrc.spec;

import org.eaqlrc.core.Bounds;

/**
 * What the paper's proofs take from linear algebra and from cited results, as relations between
 * integers. Nothing here is an axiom: a lemma that needs a fact lists it under {@code requires}.
 */
final class Facts {
  /*@ private normal_behavior assignable \nothing; @*/
  private Facts() {}

  // A linear code of length n has a dimension k from 0 to n.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean isCode(int n, int k) {
    @   return 1 <= n && n <= Bounds.MAX_LENGTH && 0 <= k && k <= n;
    @ } @*/

  // A subspace or a subset is no larger than what holds it.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean isInside(int part, int whole) {
    @   return 0 <= part && part <= whole;
    @ } @*/

  // Lemma 4: the dual of one code, of dimension k, meets the other code in dimension ell,
  // where c = rank(HX HZ^T).
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean lemma4(int n, int k, int c, int ell) {
    @   return 0 <= c && c <= n && ell == n - k - c;
    @ } @*/

  // Lemma 3's number of logical qudits.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean isKappa(int n, int kX, int kZ, int c, int kappa) {
    @   return kappa == kX + kZ - n + c;
    @ } @*/

  // The size of a union, by inclusion and exclusion.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean isUnion(int first, int second, int common, int union) {
    @   return union == first + second - common;
    @ } @*/

  // Theorem 2: paired dual words that cover this many positions leave at most one fewer helpers.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean theorem2(int covered, int r) {
    @   return r <= covered - 1;
    @ } @*/

  // Lemma 3's distance where kappa = 0, and its definition of a pure code.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean isLesser(int dX, int dZ, int delta) {
    @   return delta == (dX <= dZ ? dX : dZ);
    @ } @*/

  // A least weight does not fall when it is taken over fewer words.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean isOverFewerWords(int overFewer, int overAll) {
    @   return overAll <= overFewer;
    @ } @*/

  // Deleting positions at which every word is zero leaves this length, and the same weights.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean isPunctured(int n, int deleted, int length) {
    @   return length == n - deleted;
    @ } @*/

  // Lemma 2, for an [n,k,d] code with locality r.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean lemma2(int n, int k, int d, int r) {
    @   return 1 <= r && d <= n - k - Bounds.ceiling(k, r) + 2;
    @ } @*/

  // Lemma 2 with equality: an optimal classical code with locality r.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean isOptimalLrc(int n, int k, int d, int r) {
    @   return 1 <= r && d == n - k - Bounds.ceiling(k, r) + 2;
    @ } @*/

  // An MDS code meets the Singleton bound.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean isMds(int n, int k, int d) {
    @   return d == n - k + 1;
    @ } @*/

  // Theorem 4, which SingletonBound.theorem4 derives.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean theorem4(int n, int kappa, int delta, int c, int r) {
    @   return 1 <= r && 2 * delta <= n + c - kappa - 2 * Bounds.ceiling(kappa, r) + 4;
    @ } @*/

  // Theorem 4 with equality.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean isOptimal(int n, int kappa, int delta, int c, int r) {
    @   return 1 <= r && 2 * delta == n + c - kappa - 2 * Bounds.ceiling(kappa, r) + 4;
    @ } @*/

  // Lemma 7: the length and dimension of the code with u blocks.
  /*@ normal_behavior ensures true;
    @ static pure helper model boolean lemma7(int d, int r, int u, int n, int k) {
    @   return n == u * (r + 1) && k == u * r - d + 2;
    @ } @*/
}
