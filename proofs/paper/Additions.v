From mathcomp Require Import all_ssreflect ssralg finalg zmodp matrix mxalgebra.
From mathcomp Require Import ssrint ssrnum.
From Paper Require Import Statements.

(******************************************************************************)
(* What this project adds to the paper's statements: an instance of each, the *)
(* findings, what the library relies on, and the facts of Facts.java.         *)
(* Nothing is proved here: Proofs.v proves each statement S as S_proof.       *)
(******************************************************************************)

Set Implicit Arguments.
Unset Strict Implicit.
Unset Printing Implicit Defensive.
Local Open Scope ring_scope.

(********************************* Instances **********************************)
(* No statement is empty. CX1 and CZ1 are the two codes of Example 1.         *)

Local Notation CX1 := (dual HX1).
Local Notation CZ1 := (dual HZ1).
Local Notation group1 C c := (seq (operator C [finFieldType of 'F_5] (5 + c))).

(** [Lemma 1] instance: CX of Example 1 has light dual words. *)
Definition Lemma1_instance : Prop := local_checks CX1 3.

(** [Lemma 2] instance: CX of Example 1 has locality 3, and meets the bound. *)
Definition Lemma2_instance : Prop := optimal_lrc CX1 3.

(** [Lemma 3] instance: Example 1 is a [[5,2,3;1]] code. *)
Definition Lemma3_instance : Prop :=
  forall C : numClosedFieldType,
    exists2 S : group1 C 1, css_stabilizer CX1 CZ1 S & easc S 2 3.

(** [Lemma 4] instance: the matrices of Example 1 are parity-check matrices. *)
Definition Lemma4_instance : Prop :=
  parity_check HX1 CX1 /\ parity_check HZ1 CZ1.

(** [Remark 1] instance: CX of Example 1 and its dual need no entanglement. *)
Definition Remark1_instance : Prop :=
  forall C : numClosedFieldType,
    exists S : group1 C 0, css_stabilizer CX1 HX1 S.

(** [Lemma 5] instance: there is a field of amplitudes, the algebraic numbers.
    So no statement about all of them is empty. *)
Definition Lemma5_instance : Prop := inhabited numClosedFieldType.

(** [Theorem 1] instance: Example 1 has the pairs for r = 3, and not for 2. *)
Definition Theorem1_instance : Prop :=
  forall C : numClosedFieldType, exists S : group1 C 1,
    [/\ easc S 2 3, submod_closed (labels S), local_pairs (labels S) 3 &
        ~ quantum_locality (code_space S) 2].

(** [Theorem 2] instance: Example 1 has paired supports for r = 3. *)
Definition Theorem2_instance : Prop :=
  paired CX1 CZ1 3 /\ forall C : numClosedFieldType,
    exists S : group1 C 1, css_stabilizer CX1 CZ1 S.

(** [Corollary 1] instance: CX of Example 1, taken twice. *)
Definition Corollary1_instance : Prop :=
  locality CX1 3 /\ forall C : numClosedFieldType,
    exists c (S : group1 C c), css_stabilizer CX1 CX1 S.

(** [Theorem 3] instance: both distances of Example 1 are 3. *)
Definition Theorem3_instance : Prop := (2 <= dist CX1)%N /\ (2 <= dist CZ1)%N.

(** [Remark 2] instance: CX of Example 1 is a [5,3] MDS code. *)
Definition Remark2_instance : Prop := mds CX1 /\ (1 <= \rank CX1 <= 5 - 1)%N.

(** [Theorem 4] instance: Example 1 meets the bound. *)
Definition Theorem4_instance : Prop := paired CX1 CZ1 3 /\ optimal CX1 CZ1 3.

(** [Theorem 5] instance: Example 1 is pure. It meets the three conditions. *)
Definition Theorem5_instance : Prop :=
  [/\ paired CX1 CZ1 3, pure CX1 CZ1 & criterion CX1 CZ1 3].

(** [Lemma 6] instance: the parameters of Example 1. *)
Definition Lemma6_instance : Prop := lemma6_range #|'F_5| 5 2 3 1.

(** [Theorem 6] instance: the parameters of Example 1. *)
Definition Theorem6_instance : Prop := theorem6_range #|'F_5| 5 3 1.

(** [Remark 4] instance: some code of Theorem 6 stays below the bound. *)
Definition Remark4_instance : Prop :=
  exists CX CZ : 'M['F_5]_5,
    [/\ has_params CX 3 3, has_params CZ 3 3, optimal_pure CX CZ 2 3 1 3 &
        (3 < locality_bound CX CZ)%N].

(** [Lemma 7] instance: two blocks, for each of its two cases. *)
Definition Lemma7_instance : Prop :=
  (exists a v : 'rV['F_13]_8, lemma7_range 2 3 3 a v) /\
  (exists a v : 'rV['F_13]_10, lemma7_range 2 5 4 a v).

(** [Theorem 7] instance: Example 2 for case 1, and two blocks for case 2. *)
Definition Theorem7_instance : Prop :=
  theorem7_range #|'F_13| 3 3 2 1 /\ theorem7_range #|'F_17| 5 7 2 3.

(************************ Converses and sharper forms *************************)

(** [Definition 3] also: omega is a primitive p-th root of unity, and the Pauli
    operators are unitary and obey the paper's commutation relation. *)
Definition Pauli_relations : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType) N (l e : label F N),
    poly.primitive_root_of_unity (char_of F) (omega C F) /\
    [/\ pauli C l = pauli C (l.1, 0) *m pauli C (0, l.2), isometry (pauli C l) &
        pauli C l *m pauli C e = chi C (symp e l) *: (pauli C e *m pauli C l)].

(** [Definition 4] also: to erase a set is to erase its parts in turn. *)
Definition Erasure_in_turn : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType) N (E E' : {set 'I_N}),
  forall rho : operator C F N, erase (E :|: E') rho = erase E (erase E' rho).

(** [Definition 5] also: what restores pure states restores their mixtures. *)
Definition Mixed_states : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType) N Ks (E : {set 'I_N}),
  forall Q : ket C F N -> Prop,
    (forall psi, Q psi -> isometry psi ->
       kraus_map Ks (erase E (psi *m adj psi)) = psi *m adj psi) ->
  forall k (p : 'I_k -> C) psi, (forall j, Q (psi j) /\ isometry (psi j)) ->
  let rho := \sum_j p j *: (psi j *m adj (psi j)) in
  kraus_map Ks (erase E rho) = rho.

(** [Theorem 1] also: the channel of the paper's proof works. It measures the
    stabilizers that g and k span, and undoes the X(a) Z(b) that it finds. *)
Definition Theorem1_measurement : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType) n c,
  forall (S : seq (operator C F (n + c))) m d i g k,
    easc S m d -> submod_closed (labels S) -> recovery_pair (labels S) i g k ->
  exists2 P : F -> F -> operator C F (n + c),
    forall a b, [/\ adj (P a b) = P a b, P a b *m P a b = P a b &
      forall psi : ket C F (n + c), P a b *m psi = psi <->
        forall s t G, G \in S -> has_label G (s *: g + t *: k) ->
          G *m psi = chi C (t * a - s * b) *: psi] &
    let Ks := [seq adj (pauli C (label_at (lshift c i) e.1 e.2)) *m P e.1 e.2
                 | e : F * F] in
    [/\ channel Ks,
        {in Ks, forall K, acts_on (with_bob c (i |: helpers i g k)) K} &
        forall psi, code_space S psi -> isometry psi ->
          kraus_map Ks (erase [set lshift c i] (psi *m adj psi))
            = psi *m adj psi].

(** [Theorem 1] also: it needs linear labels. Over GF(4), X(1) X(1) and Z(1)
    Z(1) meet its other hypotheses with r = 1, and their code has no
    locality. *)
Definition Theorem1_needs_linearity : Prop :=
  forall C : numClosedFieldType,
  exists (F : finFieldType) (S : seq (operator C F (2 + 0))),
    [/\ #|F| = 4%N, easc S 1 1, local_pairs (labels S) 1 &
        forall r, ~ quantum_locality (code_space S) r].

(** [Theorem 2] also: so optimal_pure, in which several statements end, gives a
    code in the sense of Definitions 1, 3 and 6. *)
Definition Theorem2_code : Prop :=
  forall (F : finFieldType) n mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)),
  forall k d c r, optimal_pure CX CZ k d c r -> optimal_code CX CZ k d c r.

(** [Theorem 7] also: the recipe of its proof works for every choice of cosets
    and of theta, and for r = 2d - 4 too if s >= 1. *)
Definition Theorem7_recipe : Prop :=
  forall (F : finFieldType) d r u s (a : 'rV[F]_(u * r.+1)) theta,
    [&& 0 < u, 3 <= d, s <= d - 2, 2 * d <= r + 3 + minn s 1 &
        r + 1 %| #|F| - 1]%N ->
    coset_blocks r a -> (d <= 4)%N \/ injective (a 0) ->
    let D := block_twist r (2 * d - s - 3) theta a in
    theta != 0 -> nowhere_zero D ->
    let H := block_checks u r d a (const_mx 1) in
    optimal_pure (dual H) (dual (H *m diag_mx D))
      (u * r + 4 + s - 2 * d) d (u + s) r.

(********************************** Findings **********************************)

(* Some pair gives a pure optimal [[n, k, d; c]] code of locality r. *)
Definition optimal_exists (F : finFieldType) (n k d c r : nat) : Prop :=
  exists CX CZ : 'M[F]_n, optimal_pure CX CZ k d c r.

(* The generator matrix of a generalized Reed-Solomon code. A point is Some x *)
(* or None, the point at infinity of the extended code.                       *)
Definition grs (F : finFieldType) n k (p : 'I_n -> option F) (v : 'rV[F]_n) :
    'M[F]_(k, n) :=
  \matrix_(t, j) (v 0 j * if p j is Some x then x ^+ t else (t.+1 == k)%:R).

(** [Finding 1] whole: V generates a Reed-Solomon code of dimension m, and v is
    a word w of the dual of dimension 2m - 1 with t entries changed. Then V and
    V diag(v), as checks or as generators, give the codes of Theorem 6. Such p,
    w and v exist unless t = 0 and n = 2m + 1 = q + 1. *)
Definition Finding1 : Prop :=
  forall (F : finFieldType) n m t, (0 < m)%N -> (2 * m <= n)%N -> (t <= m)%N ->
    let recipe p (w v : 'rV[F]_n) :=
      [/\ injective p, (w <= dual (grs (2 * m - 1) p (const_mx 1)))%MS,
          nowhere_zero v & wt (v - w) = t] in
    (forall p w v, recipe p w v ->
       let V := grs m p (const_mx 1) in let V' := V *m diag_mx v in
       ((2 * m < n + t)%N ->
          optimal_pure (dual V) (dual V') (n + t - 2 * m) (m + 1) t (n - m)) /\
       ((0 < t)%N -> optimal_pure V V' t (n - m + 1) (n + t - 2 * m) m)) /\
    ((3 <= #|F|)%N -> (n <= #|F| + 1)%N ->
     (t, 2 * m + 1, n)%N != (0, n, #|F| + 1)%N ->
     exists p w v, recipe p w v).

(** [Finding 2] whole: the first two triples that Theorem 6 leaves out exist, as
    does Lemma 6's case l = 0, and the third triple for q = 4. *)
Definition Finding2 : Prop :=
  forall F : finFieldType, let q := #|F| in (3 <= q)%N ->
    [/\ optimal_exists F (q + 1) q 2 1 q,
        optimal_exists F (q + 1) 1 (q + 1) q 1,
        forall k, (0 < k <= q)%N -> mds_pair F (q + 1) 1 k 0 &
        q = 4%N -> optimal_exists F 5 1 3 0 3].

(** [Finding 3] whole: a set recovers a qudit of Q(CX, CZ) exactly when it holds
    paired supports, or the qudit is frozen. *)
Definition Theorem2_exact : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType) n,
  forall mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M[F]_(mZ, n)),
  forall c (S : seq (operator C F (n + c))), css_stabilizer CX CZ S ->
  forall i R,
    recovery_set (code_space S) i R <->
    i \notin R /\ (frozen CX CZ i \/ paired_in CX CZ i R).

(** [Finding 3] also: the least recovery set of a qudit is empty if the qudit is
    frozen. Otherwise it is the least union of two supports, less the qudit. *)
Definition Least_recovery_set : Prop :=
  forall (F : finFieldType) n mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)),
  forall (C : numClosedFieldType) c (S : seq (operator C F (n + c))),
    css_stabilizer CX CZ S -> forall i r,
    (exists2 R, recovery_set (code_space S) i R & (#|R| <= r)%N) <->
    frozen CX CZ i \/ exists hX hZ,
      [/\ (hX <= dual CX)%MS, (hZ <= dual CZ)%MS, i \in supp hX :&: supp hZ &
          (#|supp hX :|: supp hZ| <= r + 1)%N].

(** [Finding 3] also: the exception is real. This qudit needs no helper, and
    has no paired supports. *)
Definition Frozen_exception : Prop :=
  forall F : finFieldType, exists CX CZ : 'M[F]_1,
    frozen CX CZ 0 /\ forall r, ~ paired CX CZ r.

(** [Finding 3] also: Theorem 4 holds for every locality in the sense of
    Definition 6, with frozen qudits too. The library reads it backwards, to
    rule out a small r. *)
Definition Theorem4_any_locality : Prop :=
  forall (F : finFieldType) n mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)),
  forall (C : numClosedFieldType) c (S : seq (operator C F (n + c))) r,
    css_stabilizer CX CZ S ->
    quantum_locality (code_space S) r ->
    (2 * delta CX CZ + kappa CX CZ + 2 * ceil_div (kappa CX CZ) r
       <= n + c + 4)%N.

(** [Finding 4] whole: with one block the least locality that Theorem 2 gives is
    r + 2 - d. For (q,d,r,u,s) = (13,4,5,1,0) the stated r exceeds Theorem 3's
    bound of 4. *)
Definition Finding4 : Prop :=
  (forall (F : finFieldType) d r (a v D : 'rV[F]_(1 * r.+1)),
     (2 <= 2 * d - 4 < r)%N ->
     distinct_in_blocks r a -> nowhere_zero v -> nowhere_zero D ->
     let H := block_checks 1 r d a v in
     forall r', paired (dual H) (dual (H *m diag_mx D)) r' <->
       (r + 2 - d <= r')%N) /\
  exists (a : 'rV['F_13]_6) theta,
    let H := block_checks 1 5 4 a (const_mx 1) in
    let H' := H *m diag_mx (block_twist 5 5 theta a) in
    [/\ theorem7_range 13 4 5 1 0, coset_blocks 5 a,
        optimal_pure (dual H) (dual H') 1 4 1 5 &
        locality_bound (dual H) (dual H') = 4%N].

(** [Finding 4] also: the same in the sense of Definition 5. Each qudit of the
    block family has a least recovery set of r + 2 - d qudits for one block, and
    of r for more. *)
Definition Block_least_recovery : Prop :=
  forall (F : finFieldType) u d r (a v D : 'rV[F]_(u * r.+1)),
    (3 <= d)%N -> (2 * d - 4 <= r)%N ->
    distinct_in_blocks r a -> nowhere_zero v -> nowhere_zero D ->
    let H := block_checks u r d a v in
  forall (C : numClosedFieldType) c (S : seq (operator C F (u * r.+1 + c))) i s,
    css_stabilizer (dual H) (dual (H *m diag_mx D)) S ->
    (exists2 R, recovery_set (code_space S) i R & (#|R| <= s)%N) <->
    ((if u == 1 then r + 2 - d else r) <= s)%N.

(** [Finding 5] whole: a stabilized space has a group of Definition 3 exactly
    when p is odd, or tr<a, b> = 0 for each label (a | b). *)
Definition Finding5 : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType) N,
  forall (L : {set label F N}) (Q : ket C F N -> Prop), stabilized L Q ->
    (exists S, [/\ abelian_pauli_group S, labels S = L &
                   forall psi, code_space S psi <-> Q psi])
    <-> odd (char_of F) \/ {in L, forall l, trace (dotp l.1 l.2) = 0}.

(** [Finding 5] instance: the qubit state that Y fixes has no such group. *)
Definition Finding5_instance : Prop :=
  forall C : numClosedFieldType,
  exists (L : {set label 'F_2 1}) (Q : ket C 'F_2 1 -> Prop),
    [/\ stabilized L Q, submod_closed L & ~ exists S,
        [/\ abelian_pauli_group S, labels S = L &
            forall psi, code_space S psi <-> Q psi]].

(** [Finding 5] also: Theorem 1 and its converse hold with any phases, such as
    i for p = 2. *)
Definition Theorem1_any_phases : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType) n c,
  forall (L : {set label F (n + c)}) (Q : ket C F (n + c) -> Prop),
    stabilized L Q -> submod_closed L -> forall i R,
    recovery_set Q i R <-> symplectic_recovery L i R.

(** [Finding 7] whole: the converse of Lemma 1, which Corollary 1 uses. *)
Definition Lemma1_converse : Prop :=
  forall (F : finFieldType) n m (C : 'M[F]_(m, n)) r,
    locality C r -> local_checks C r.

(** [Finding 8] whole: the conditions of Theorem 5 make a code pure. *)
Definition Criterion_gives_purity : Prop :=
  forall (F : finFieldType) n mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)) r,
    paired CX CZ r -> criterion CX CZ r -> pure CX CZ.

(** [Finding 9] whole: each side of Theorem 4 bounds delta alone, by its own
    classical locality. The lesser bound can be below half of the theorem's. *)
Definition One_sided_bound : Prop :=
  (forall (F : finFieldType) n mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)) r,
     let k := kappa CX CZ in (0 < k)%N ->
     let bound kY :=
       (delta CX CZ + k + ceil_div k r <= kY + ebits CX CZ + 2)%N in
     (locality CX r -> bound (\rank CZ)) /\
     (locality CZ r -> bound (\rank CX))) /\
  exists CX CZ : 'M['F_3]_4, let k := kappa CX CZ in let c := ebits CX CZ in
    [/\ paired CX CZ 3, (0 < k)%N &
        (\rank CX + c + 2 - k - ceil_div k 3
           < (4 + c + 4 - k - 2 * ceil_div k 3) %/ 2)%N].

(** [Finding 10] whole: Theorem 7 holds for r = 2d - 4 if s >= 1, and Lemma 7
    for unequal blocks if d <= 4. *)
Definition Finding10 : Prop :=
  (forall (F : finFieldType) d r u s, let q := #|F| in
     [&& 0 < u, r == 2 * d - 4, r + 1 %| q - 1, r + 1 < q - 1, 1 <= s <= d - 2 &
         (d <= 4) || (u * (r + 1) <= q - 1)]%N ->
     optimal_exists F (u * r.+1) (u * r + 4 + s - 2 * d) d (u + s) r) /\
  forall (F : finFieldType) u d r (a v : 'rV[F]_(u * r.+1)),
    [&& 0 < u, 1 <= d - 2 < r & d <= 4]%N ->
    distinct_in_blocks r a -> nowhere_zero v ->
    let C := dual (block_checks u r d a v) in
    has_params C (u * r + 2 - d) d /\ optimal_lrc C r.

(** [Finding 11] whole: an impure code can meet the bound of Theorem 4. It fails
    the conditions of Theorem 5, which therefore needs purity. *)
Definition Impure_optimal : Prop :=
  exists CX CZ : 'M['F_3]_4,
    [/\ paired CX CZ 3, ~~ pure CX CZ, optimal CX CZ 3 & ~ criterion CX CZ 3].

(** [Finding 12] whole: Theorem 1 in both directions, for each set. *)
Definition Theorem1_exact : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType) n c,
  forall (S : seq (operator C F (n + c))) m d,
    easc S m d -> submod_closed (labels S) -> forall i R,
    recovery_set (code_space S) i R <-> symplectic_recovery (labels S) i R.

(** [Finding 12] also: the converse fails without the case of frozen qudits.
    Over each field some code has locality 0, and no pair of stabilizers for any
    r. *)
Definition Theorem1_converse_fails : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType),
  exists (S : seq (operator C F (1 + 0))) m d,
    [/\ easc S m d, submod_closed (labels S), quantum_locality (code_space S) 0
      & forall r, ~ local_pairs (labels S) r].

(** [Finding 13] whole: for kappa = 0 every erasure can be corrected, so that
    delta is then a convention and not the least number that cannot. For kappa >
    0 it is that number, by Lemma3. *)
Definition Lemma3_no_logical_qudit : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType) n,
  forall mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M[F]_(mZ, n)),
  forall c (S : seq (operator C F (n + c))), css_stabilizer CX CZ S ->
    kappa CX CZ = 0%N -> forall E, corrects (code_space S) E.

(************************* What the library relies on *************************)

(** [Library] whole: ceil_div is the ceiling of the quotient. *)
Definition Ceiling : Prop :=
  forall k r t, (0 < r -> (ceil_div k r <= t) = (k <= t * r))%N.

(** [Library] whole: rows that hold an identity matrix are independent. *)
Definition Identity_rows : Prop :=
  forall (F : finFieldType) n k (R : 'M[F]_(k, n)) (pivot : 'I_k -> 'I_n),
    colsub pivot R = 1%:M -> row_free R.

(** [Library] whole: the nonzero rows of an echelon form are independent. *)
Definition Echelon_rows : Prop :=
  forall (F : finFieldType) n k (R : 'M[F]_(k, n)) (pivot : 'I_k -> 'I_n),
    {homo pivot : s t / (s < t)%N} -> (forall s, R s (pivot s) != 0) ->
    (forall s (j : 'I_n), (j < pivot s)%N -> R s j = 0) -> row_free R.

(** [Library] whole: if some rows of U are lower triangular and some columns of
    R upper triangular, with no zero on a diagonal, UR has the inner size as its
    rank. *)
Definition Triangular_factors : Prop :=
  forall (F : finFieldType) m n k (U : 'M[F]_(m, k)) (R : 'M[F]_(k, n))
         (row : 'I_k -> 'I_m) (column : 'I_k -> 'I_n),
    (forall s, U (row s) s != 0) ->
    (forall s t : 'I_k, (s < t)%N -> U (row s) t = 0) ->
    (forall s, R s (column s) != 0) ->
    (forall s t : 'I_k, (t < s)%N -> R s (column t) = 0) ->
  \rank (U *m R) = k.

(** [Library] whole: if R = TM and M = UR, they have one row space and rank. *)
Definition Same_row_space : Prop :=
  forall (F : finFieldType) n m k (M : 'M[F]_(m, n)) (R : 'M_(k, n)) T U,
    R = T *m M -> M = U *m R -> (M == R)%MS /\ \rank M = \rank R.

(** [Library] whole: dual H is the kernel of H. It has dimension n - rank, and
    its dual is the row space of H. *)
Definition Kernel : Prop :=
  forall (F : finFieldType) n m (H : 'M[F]_(m, n)),
    [/\ forall x : 'rV_n, (x <= dual H)%MS = (H *m x^T == 0),
        (\rank (dual H) + \rank H = n)%N & (dual (dual H) == H)%MS].

(** [Library] whole: a word that is not orthogonal to some word of ker H lies
    outside the row space of H. *)
Definition Partner : Prop :=
  forall (F : finFieldType) n m (H : 'M[F]_(m, n)) (x y : 'rV_n),
    H *m y^T = 0 -> x *m y^T != 0 -> ~~ (x <= H)%MS.

(** [Library] whole: if A (H over L) + S^T B is the identity, a word that passes
    the checks H and L lies in the row space of S. *)
Definition Stabilizer_test : Prop :=
  forall (F : finFieldType) n a b k (H : 'M[F]_(a, n)) (L : 'M_(b, n)),
  forall (S : 'M_(k, n)) A B (x : 'rV_n), A *m col_mx H L + S^T *m B = 1%:M ->
    H *m x^T = 0 -> L *m x^T = 0 -> (x <= S)%MS.

(* A with the columns in S deleted. *)
Definition delete (F : finFieldType) m n (S : {set 'I_n}) (A : 'M[F]_(m, n)) :=
  colsub (@enum_val _ (mem (~: S))) A.

(** [Library] whole: the dual of a punctured code is the shortened dual. *)
Definition Puncturing : Prop :=
  forall (F : finFieldType) n m (C : 'M[F]_(m, n)) S y,
    (y <= dual (delete S C))%MS <-> exists h : 'rV_n,
      [/\ (h <= dual C)%MS, {in S, forall j, h 0 j = 0} & y = delete S h].

(** [Library] whole: ker H has distance at least 2 exactly when H has no zero
    column. *)
Definition Distance_two : Prop :=
  forall (F : finFieldType) n m (H : 'M[F]_(m, n)), (0 < n)%N ->
    (2 <= dist (dual H))%N <-> forall j, col j H != 0.

(** [Library] whole: Singleton's bound; the dual of an MDS code is MDS. *)
Definition Singleton : Prop :=
  forall (F : finFieldType) n m (C : 'M[F]_(m, n)),
    (dist C + \rank C <= n + 1)%N /\ mds (dual C) = mds C.

(** [Library] whole: a generalized Reed-Solomon code, extended or not, is MDS,
    and its dual is one on the same points. *)
Definition Reed_Solomon : Prop :=
  forall (F : finFieldType) n k p (v : 'rV[F]_n),
    injective p -> nowhere_zero v -> (k <= n)%N ->
    [/\ has_params (grs k p v) k (n - k + 1),
        has_params (dual (grs k p v)) (n - k) (k + 1) &
        exists2 w, nowhere_zero w & (dual (grs k p v) == grs (n - k) p w)%MS].

(** [Library] whole: the least locality that Theorem 2 gives the block family is
    r + 2 - d for one block and r for more. The lightest check of each code
    weighs one more. *)
Definition Block_locality : Prop :=
  forall (F : finFieldType) u d r (a v D : 'rV[F]_(u * r.+1)),
    [&& 0 < u, 3 <= d & 2 * d - 4 <= r]%N ->
    distinct_in_blocks r a -> nowhere_zero v -> nowhere_zero D ->
    let H := block_checks u r d a v in
    let least := if u == 1%N then (r + 2 - d)%N else r in
    [/\ dist H = least.+1, dist (H *m diag_mx D) = least.+1 &
        forall r', paired (dual H) (dual (H *m diag_mx D)) r' <->
          (least <= r')%N].

(** [Library] whole: if Lemma 7's block matrix, with any multipliers, checks CX
    or CZ, then a recovery set and its qudit are at least
    min(r + 1, u (r + 3 - d)) qudits. *)
Definition Block_recovery_bound : Prop :=
  forall (F : finFieldType) u d r (a v : 'rV[F]_(u * r.+1)),
    distinct_in_blocks r a -> nowhere_zero v ->
    let D := dual (block_checks u r d a v) in
  forall mX mZ (CX : 'M_(mX, _)) (CZ : 'M_(mZ, _)),
    (D == CX)%MS || (D == CZ)%MS ->
  forall (C : numClosedFieldType) c (S : seq (operator C F (u * r.+1 + c))) i R,
    css_stabilizer CX CZ S -> recovery_set (code_space S) i R ->
    (minn r.+1 (u * (r.+1 - (d - 2))) <= #|R| + 1)%N.

(** [Library] whole: if a code has distance at least 2, a recovery set and its
    qudit are no smaller than its dual distance. For an MDS code of dimension
    k < n, every recovery set so has at least k qudits. *)
Definition Recovery_lower_bound : Prop :=
  forall (F : finFieldType) n mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)),
  forall (C : numClosedFieldType) c (S : seq (operator C F (n + c))) i R,
    css_stabilizer CX CZ S ->
    recovery_set (code_space S) i R ->
  forall D : 'M_n, (D == CX)%MS || (D == CZ)%MS ->
    ((2 <= dist D)%N -> (dist (dual D) <= #|R| + 1)%N) /\
    (mds D -> (\rank D < n)%N -> (\rank D <= #|R|)%N).

(* The labels that the rows of (A | B) generate; their symplectic products. *)
Definition generated (F : finFieldType) a N (A B : 'M[F]_(a, N)) :=
  [set (u *m A, u *m B) | u : 'rV[F]_a].
Definition products (F : finFieldType) a N (A B : 'M[F]_(a, N)) : 'M_a :=
  A *m B^T - B *m A^T.

(** [Library] whole: any generators (A | B) extend to Bob with c half the rank
    of their products, and the extended labels stabilize a space. *)
Definition Stabilizer_code_exists : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType) n a (A B : 'M[F]_(a, n)),
  exists c (FA FB : 'M_(a, c)) (Q : ket C F (n + c) -> Prop),
    \rank (products A B) = c.*2 /\
    stabilized (generated (row_mx A FA) (row_mx B FB)) Q.

(** [Library] whole: that space is a code of Definition 1, whose kappa, distance
    and recovery sets are those that StabilizerCode reads from (A | B) alone. *)
Definition Stabilizer_code_parameters : Prop :=
  forall (C : numClosedFieldType) (F : finFieldType) n a (A B : 'M[F]_(a, n)),
  forall c (FA FB : 'M_(a, c)) (Q : ket C F (n + c) -> Prop),
    \rank (products A B) = c.*2 ->
    stabilized (generated (row_mx A FA) (row_mx B FB)) Q ->
  let M := generated A B in
  let unseen e := {in M, forall l, symp l e = 0} in
  (forall d, eaqecc Q (n + c - \rank (row_mx A B)) d <->
     forall e, (#|label_supp e| < d)%N -> unseen e -> e \in M) /\
  (forall i R, recovery_set Q i R <-> i \notin R /\
     ((exists e, [/\ e \in M, unseen e & label_supp e = [set i]]) \/
      exists g k, [/\ g \in M, k \in M, (g.1 0 i, g.2 0 i) = (1, 0),
                      (k.1 0 i, k.2 0 i) = (0, 1) &
                      label_supp g :|: label_supp k \subset i |: R])).

(* An error on Alice's qudits that commutes with every stabilizer. *)
Definition normalizes (F : finFieldType) n c (L : {set label F (n + c)}) l :=
  label_supp l \subset alice c setT /\ {in L, forall g, symp g l = 0}.

(** [Library] whole: the erasure of E can be corrected exactly when no logical
    operator lies on E. So delta is the least weight of a logical operator, for
    any linear stabilizer. A qudit that holds one alone has no recovery set. *)
Definition Logical_operators : Prop :=
  forall (F : finFieldType) n c (L : {set label F (n + c)}),
  forall (C : numClosedFieldType) (Q : ket C F (n + c) -> Prop),
    stabilized L Q -> submod_closed L ->
    (forall E, corrects Q E <->
       forall l, normalizes L l -> suppQ l \subset E -> l \in L) /\
    forall i R l, normalizes L l -> suppQ l \subset [set i] -> l \notin L ->
      ~ recovery_set Q i R.

(** [Library] whole: helpers R and Bob's register recover the qudits E exactly
    when each error on E is seen by a stabilizer inside E and R, or is one. *)
Definition Several_erasures : Prop :=
  forall (F : finFieldType) n c (L : {set label F (n + c)}),
  forall (C : numClosedFieldType) (Q : ket C F (n + c) -> Prop) E R,
    stabilized L Q -> submod_closed L ->
    recovers Q (with_bob c (E :|: R)) (alice c E) <->
    forall e, label_supp e \subset alice c E ->
      {in L, forall g, suppQ g \subset E :|: R -> symp g e = 0} -> e \in L.

(* J is a group for e erasures: a normalizer label with at most e positions in*)
(* J restricts there to one again. None of weight at most e touches qudit i.  *)
Definition pure_group (F : finFieldType) n c (L : {set label F (n + c)})
    (J : {set 'I_n}) (e : nat) (i : 'I_n) : Prop :=
  [/\ i \in J, (1 <= e <= #|J|)%N,
      forall l, normalizes L l -> (#|suppQ l :&: J| <= e)%N ->
        normalizes L (restrict (alice c J) l.1, restrict (alice c J) l.2) &
      forall l, normalizes L l -> (#|suppQ l| <= e)%N -> i \notin suppQ l].

(** [Library] whole: in such a group, |J| - e helpers recover qudit i. *)
Definition Group_recovery : Prop :=
  forall (F : finFieldType) n c (L : {set label F (n + c)}),
  forall (C : numClosedFieldType) (Q : ket C F (n + c) -> Prop) J e i,
    stabilized L Q -> submod_closed L -> pure_group L J e i ->
    exists R, [/\ recovery_set Q i R, R \subset J & #|R| = (#|J| - e)%N].

(** [Library] instance: the qudits of Example 1 are such a group for e = 1. *)
Definition Group_recovery_instance : Prop :=
  forall (C : numClosedFieldType) (S : group1 C 1) i,
    css_stabilizer CX1 CZ1 S -> pure_group (labels S) setT 1 i.

(***************************** Facts.java, by name ****************************)
(* Each predicate holds of the quantities that it is named for, as integers.  *)
(* Its ranges, 1 <= r and 1 <= n <= MAX_LENGTH, limit KeY's lemmas and are    *)
(* left out. isMds, isOptimalLrc and isOptimal only restate definitions.      *)

(** [Facts] whole: a code of length n has a dimension from 0 to n. *)
Definition Fact_isCode : Prop :=
  forall (F : finFieldType) n m (C : 'M[F]_(m, n)), (\rank C <= n)%N.

(** [Facts] whole: a subspace or a subset is no larger than what holds it. *)
Definition Fact_isInside : Prop :=
  (forall (F : finFieldType) n a b (A : 'M[F]_(a, n)) (B : 'M_(b, n)),
     (A <= B)%MS -> (\rank A <= \rank B)%N) /\
  forall n (R S : {set 'I_n}), R \subset S -> (#|R| <= #|S|)%N.

(** [Facts] whole: with c = rank(HX HZ^T), the dual of either code meets the
    other in dimension n - k - c. *)
Definition Fact_lemma4 : Prop :=
  forall (F : finFieldType) n a b (HX : 'M[F]_(a, n)) (HZ : 'M_(b, n)),
    let CX := dual HX in let CZ := dual HZ in let c := \rank (HX *m HZ^T) in
    [/\ c = ebits CX CZ, (c <= n)%N,
        (\rank (dual CX :&: CZ))%:Z = n%:Z - (\rank CX)%:Z - c%:Z &
        (\rank (CX :&: dual CZ))%:Z = n%:Z - (\rank CZ)%:Z - c%:Z].

(** [Facts] whole: kappa = kX + kZ - n + c. *)
Definition Fact_isKappa : Prop :=
  forall (F : finFieldType) n mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)),
    (kappa CX CZ)%:Z = (\rank CX)%:Z + (\rank CZ)%:Z - n%:Z + (ebits CX CZ)%:Z.

(** [Facts] whole: inclusion and exclusion, for subspaces and for sets. *)
Definition Fact_isUnion : Prop :=
  (forall (F : finFieldType) n a b (A : 'M[F]_(a, n)) (B : 'M_(b, n)),
     (\rank (A + B))%:Z = (\rank A)%:Z + (\rank B)%:Z - (\rank (A :&: B))%:Z) /\
  forall n (R S : {set 'I_n}),
    #|R :|: S|%:Z = #|R|%:Z + #|S|%:Z - #|R :&: S|%:Z.

(** [Facts] whole: paired dual words that cover some positions give a recovery
    set of one fewer. *)
Definition Fact_theorem2 : Prop :=
  forall (F : finFieldType) n mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)),
  forall (C : numClosedFieldType) c (S : seq (operator C F (n + c))) i hX hZ,
    css_stabilizer CX CZ S ->
    (hX <= dual CX)%MS -> (hZ <= dual CZ)%MS -> i \in supp hX :&: supp hZ ->
    exists2 R, recovery_set (code_space S) i R &
               #|R|%:Z <= #|supp hX :|: supp hZ|%:Z - 1.

(** [Facts] whole: delta is the lesser distance if kappa = 0 or the code is
    pure. *)
Definition Fact_isLesser : Prop :=
  forall (F : finFieldType) n mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)),
    kappa CX CZ = 0%N \/ pure CX CZ ->
    delta CX CZ = if (dist CX <= dist CZ)%N then dist CX else dist CZ.

(** [Facts] whole: a least weight does not fall when it is taken over fewer
    words. So delta is at least the lesser distance. *)
Definition Fact_isOverFewerWords : Prop :=
  forall (F : finFieldType) n,
    (forall S T : pred 'rV[F]_n, subpred S T -> (min_wt T <= min_wt S)%N) /\
    forall mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)),
      (minn (dist CX) (dist CZ) <= delta CX CZ)%N.

(** [Facts] whole: deleting positions S at which a word is zero leaves the
    length n - |S| and the same weight. *)
Definition Fact_isPunctured : Prop :=
  forall (F : finFieldType) n (S : {set 'I_n}) (x : 'rV[F]_n),
    {in S, forall j, x 0 j = 0} ->
    #|~: S|%:Z = n%:Z - #|S|%:Z /\ wt (delete S x) = wt x.

(** [Facts] whole: Lemma 2. *)
Definition Fact_lemma2 : Prop :=
  forall (F : finFieldType) n m (C : 'M[F]_(m, n)) r, locality C r ->
    (dist C)%:Z <= n%:Z - (\rank C)%:Z - (ceil_div (\rank C) r)%:Z + 2%:Z.

(** [Facts] whole: an optimal classical code meets Lemma 2 with equality. *)
Definition Fact_isOptimalLrc : Prop :=
  forall (F : finFieldType) n m (C : 'M[F]_(m, n)) r, locality C r ->
    optimal_lrc C r <->
    (dist C)%:Z = n%:Z - (\rank C)%:Z - (ceil_div (\rank C) r)%:Z + 2%:Z.

(** [Facts] whole: an MDS code has d = n - k + 1. *)
Definition Fact_isMds : Prop :=
  forall (F : finFieldType) n m (C : 'M[F]_(m, n)),
    mds C <-> (dist C)%:Z = n%:Z - (\rank C)%:Z + 1.

(* The right side of Theorem 4. *)
Definition singleton_bound (n k c r : nat) : int :=
  n%:Z + c%:Z - k%:Z - (2 * ceil_div k r)%N%:Z + 4%:Z.

(** [Facts] whole: Theorem 4. *)
Definition Fact_theorem4 : Prop :=
  forall (F : finFieldType) n mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)) r,
    paired CX CZ r ->
    (2 * delta CX CZ)%N%:Z <= singleton_bound n (kappa CX CZ) (ebits CX CZ) r.

(** [Facts] whole: an optimal code meets Theorem 4 with equality. *)
Definition Fact_isOptimal : Prop :=
  forall (F : finFieldType) n mX mZ (CX : 'M[F]_(mX, n)) (CZ : 'M_(mZ, n)) r,
    optimal CX CZ r <->
    (2 * delta CX CZ)%N%:Z = singleton_bound n (kappa CX CZ) (ebits CX CZ) r.

(** [Facts] whole: lemma7, the length u (r + 1) and the dimension of the code
    with u blocks. *)
Definition Fact_lemma7 : Prop :=
  forall (F : finFieldType) u d r (a v : 'rV[F]_(u * r.+1)),
    lemma7_range u d r a v ->
    (\rank (dual (block_checks u r d a v)) + d = u * r + 2)%N.
