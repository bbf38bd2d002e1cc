From mathcomp Require Import all_ssreflect ssralg finalg zmodp matrix mxalgebra.
From Paper Require Import Statements Words.

(******************************************************************************)
(* The linear algebra that leads from a checker's condition to its use.       *)
(******************************************************************************)

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Import GRing.Theory.
Local Open Scope ring_scope.

Section Textbook.
Variables (F : finFieldType) (n : nat).

Lemma identity_row_free k (R : 'M[F]_(k, n)) (p : 'I_k -> 'I_n) :
  colsub p R = 1%:M -> row_free R.
Proof.
by move=> pR; apply/row_freeP; exists (colsub p 1%:M);
  rewrite mulmx_colsub mulmx1.
Qed.

Lemma triangular_row_free k (R : 'M[F]_(k, n)) (p : 'I_k -> 'I_n) :
    (forall s, R s (p s) != 0) ->
    (forall s t : 'I_k, (t < s)%N -> R s (p t) = 0) ->
  row_free R.
Proof.
move=> pivot before; have : (colsub p R)^T \in unitmx.
  rewrite unitmxE unitfE det_trig.
    by apply/prodf_neq0=> s _; rewrite !mxE.
  by apply/is_trig_mxP=> s t st; rewrite !mxE before.
rewrite unitmx_tr => /mxrank_unit full; rewrite -row_leq_rank -{1}full.
by rewrite -{1}[R]mulmx1 -mulmx_colsub mxrankM_maxl.
Qed.

Lemma echelon_row_free k (R : 'M[F]_(k, n)) (p : 'I_k -> 'I_n) :
    {homo p : s t / (s < t)%N} -> (forall s, R s (p s) != 0) ->
    (forall s (j : 'I_n), (j < p s)%N -> R s j = 0) ->
  row_free R.
Proof.
move=> incr pivot before; apply: (triangular_row_free pivot) => s t ts.
by rewrite before ?incr.
Qed.

Lemma mutual_combinations m k (M : 'M[F]_(m, n)) (R : 'M_(k, n)) T U :
  R = T *m M -> M = U *m R -> (M :=: R)%MS.
Proof. by move=> RE ME; apply/eqmxP; rewrite {1}ME submxMl RE submxMl. Qed.

Lemma partner_outside m (H : 'M[F]_(m, n)) (x y : 'rV_n) :
  H *m y^T = 0 -> x *m y^T != 0 -> ~~ (x <= H)%MS.
Proof.
by move=> Hy; apply: contra => /submxP[u ->]; rewrite -mulmxA Hy mulmx0.
Qed.

Lemma supp_eq1 (x : 'rV[F]_n) i : supp x = [set i] ->
  x = x 0 i *: unit_word F i.
Proof.
move/eqP; rewrite eqEsubset => /andP[/supp_subP x0 _]; apply/rowP=> j.
rewrite mxE unit_wordE; have [->|ji] := eqVneq j i; first by rewrite mulr1.
by rewrite mulr0 x0 ?inE.
Qed.

Lemma dist_gt1P m (C : 'M[F]_(m, n)) : (0 < n)%N ->
  reflect (forall i, ~~ (unit_word F i <= C)%MS) (1 < dist C)%N.
Proof.
move=> n0; apply: (iffP idP) => [d1 i|no_unit].
  apply: contraL d1 => /dist_le; rewrite -leqNgt -wt_gt0 /wt supp_unit cards1.
  exact.
apply: dist_ge => // x xC x0; rewrite ltn_neqAle wt_gt0 x0 andbT eq_sym.
apply/cards1P=> -[i xi]; case/negP: (no_unit i).
by rewrite (supp_eq1 xi) eqmx_scale -?in_supp ?xi ?set11 in xC.
Qed.

Lemma unit_word_dual m (H : 'M[F]_(m, n)) i :
  (unit_word F i <= dual H)%MS = (col i H == 0).
Proof. by rewrite sub_dual -rowE -tr_col trmx_eq0. Qed.

(* The searches for delta test "no stabilizer" by a second matrix L. *)
Lemma stabilizer_test a b k (H : 'M[F]_(a, n)) (L : 'M_(b, n)) (S : 'M_(k, n))
    A B (x : 'rV_n) :
  A *m col_mx H L + S^T *m B = 1%:M ->
  H *m x^T = 0 -> L *m x^T = 0 -> (x <= S)%MS.
Proof.
move=> id Hx Lx; rewrite -[x]trmxK -[x^T]mul1mx -id mulmxDl -!mulmxA mul_col_mx.
by rewrite Hx Lx col_mx0 mulmx0 add0r trmx_mul trmxK submxMl.
Qed.

End Textbook.

Lemma triangular_rank (F : finFieldType) m n k (U : 'M[F]_(m, k))
    (R : 'M[F]_(k, n)) (row : 'I_k -> 'I_m) (column : 'I_k -> 'I_n) :
    (forall s, U (row s) s != 0) ->
    (forall s t : 'I_k, (s < t)%N -> U (row s) t = 0) ->
    (forall s, R s (column s) != 0) ->
    (forall s t : 'I_k, (t < s)%N -> R s (column t) = 0) ->
  \rank (U *m R) = k.
Proof.
move=> Udiag Uzero Rdiag Rzero.
rewrite mxrankMfree ?(triangular_row_free Rdiag Rzero) // -mxrank_tr.
by apply/eqP/(@triangular_row_free _ _ _ _ row) => [s|s t ts];
  rewrite mxE ?Udiag ?Uzero.
Qed.
