From mathcomp Require Import all_ssreflect ssralg finalg zmodp matrix mxalgebra.
From mathcomp Require Import ssrint ssrnum algC zify.
From Paper Require Import Statements Additions.
From Paper Require Import Words Locality Shortening MdsCodes EaCss Bounds.
From Paper Require Import Textbook Erasure Theorem1 CssCode Recovery Normalizer.
From Paper Require Import Twist Monomial ReedSolomon Intersections MdsFamily.
From Paper Require Import BlockCode BlockFamily BlockLocality Exceptions.
From Paper Require Import BlockRecovery FamilyExamples Example1 SmallCodes.
From Paper Require Import StabilizerCode Phases Measurement Counterexamples.
From Paper Require Import Character Model.

(******************************************************************************)
(* Each statement S of Statements.v and Additions.v is proved here as S_proof,*)
(* in their order, from the theorems of the folders.                          *)
(******************************************************************************)

Local Open Scope ring_scope.

(************************** Section 2: preliminaries **************************)

Theorem Lemma1_proof : Lemma1.
Proof. by move=> F n m C r /localityP. Qed.

Theorem Lemma2_proof : Lemma2.
Proof. exact: lrc_bound. Qed.

Theorem Lemma3_proof : Lemma3.
Proof.
move=> C F n mX mZ CX CZ; split; first by rewrite addnC addnA addnAC ebitsE'.
split; first exact: kappaE.
split=> [|c S cssS]; first exact: css_exists.
by split; [apply: css_easc | apply: css_linear cssS | apply: css_distance].
Qed.

Theorem Lemma4_proof : Lemma4.
Proof.
move=> F n mX mZ CX CZ a b HX HZ checksX checksZ.
by rewrite -(ebits_checks checksX checksZ) ebitsE ebitsE'.
Qed.

Theorem Remark1_proof : Remark1.
Proof. exact: remark1. Qed.

(**************************** Section 3: locality *****************************)

Theorem Lemma5_proof : Lemma5.
Proof. exact: lemma5. Qed.

Theorem Theorem1_proof : Theorem1.
Proof. exact: theorem1. Qed.

Theorem Theorem2_proof : Theorem2.
Proof.
move=> C F n mX mZ CX CZ c S r cssS pr.
by split; [apply: css_easc | apply: css_locality pr].
Qed.

Theorem Corollary1_proof : Corollary1.
Proof.
move=> F n m CX r /localityP/local_checks_paired pr C c S cssS /=.
rewrite /pure minnn -delta_hull; have [? ?] := css_hull cssS.
by split=> //; apply: css_locality pr.
Qed.

(***************************** Section 4: bounds ******************************)

Theorem Theorem3_proof : Theorem3.
Proof.
move=> F n mX mZ CX CZ dX /(paired_locality_bound dX) pr.
by split=> // C c S cssS; apply: css_locality pr.
Qed.

Theorem Remark2_proof : Remark2.
Proof.
move=> F n m CX k l mdsC k_range C c S cssS.
have kn : (k < n)%N by lia.
have [pr dE bound] := mds_twice mdsC kn; have [cE] := css_hull cssS.
rewrite /pure minnn dE mds_dist //; split=> // r; split=> [|kr].
  case/(_ (Ordinal kn))=> R rec; apply: leq_trans.
  by apply: (recovery_mds cssS rec); rewrite ?submx_refl.
exact: css_locality cssS _ (paired_mono kr pr).
Qed.

Theorem Theorem4_proof : Theorem4.
Proof. exact: paired_bound. Qed.

Theorem Theorem5_proof : Theorem5.
Proof. exact: optimalP. Qed.

(************************** Section 5: two families ***************************)

Theorem Framework_proof : Framework.
Proof. exact: framework. Qed.

Theorem Remark3_proof : Remark3.
Proof. exact: remark3. Qed.

Theorem Lemma6_proof : Lemma6.
Proof. exact: lemma6. Qed.

Theorem Theorem6_proof : Theorem6.
Proof.
by move=> F n d c /theorem6[CX [CZ /optimal_pure_code]]; exists CX, CZ.
Qed.

Theorem Remark4_proof : Remark4.
Proof. exact: remark4. Qed.

Theorem Example1_proof : Example1.
Proof. exact: example1. Qed.

Theorem Lemma7_proof : Lemma7.
Proof. exact: lemma7. Qed.

Theorem Theorem7_proof : Theorem7.
Proof.
by move=> F d r u s /theorem7[CX [CZ /optimal_pure_code]]; exists CX, CZ.
Qed.

Theorem Example2_proof : Example2.
Proof. exact: example2. Qed.

(********************************* Instances **********************************)

Theorem Lemma1_instance_proof : Lemma1_instance.
Proof. exact: paired_checks paired1. Qed.

Theorem Lemma2_instance_proof : Lemma2_instance.
Proof. by have := mds_optimal_lrc mds_CX1; rewrite rank_CX1; apply. Qed.

Theorem Lemma3_instance_proof : Lemma3_instance.
Proof.
by move=> C; have [_ /(_ C)[S []]] := optimal_pure_code optimal_pure1; exists S.
Qed.

Theorem Lemma4_instance_proof : Lemma4_instance.
Proof. exact: conj checks_CX1 checks_CZ1. Qed.

Theorem Remark1_instance_proof : Remark1_instance.
Proof. by move=> C; apply/css_with_ebits/eqP; rewrite ebits_eq0 dualK. Qed.

Theorem Lemma5_instance_proof : Lemma5_instance.
Proof. exact: inhabits [numClosedFieldType of algC]. Qed.

Theorem Theorem1_instance_proof : Theorem1_instance.
Proof.
move=> C; have [_ /(_ C)[S [cssS ? _]]] := optimal_pure_code optimal_pure1.
exists S; split=> //; first exact: css_linear cssS.
  exact: paired_local_pairs cssS _ paired1.
case/(_ ord0)=> R /(recovery_mds cssS)/(_ _ mds_CX1).
by rewrite submx_refl rank_CX1 => /(_ isT isT)/leq_trans le /le.
Qed.

Theorem Theorem2_instance_proof : Theorem2_instance.
Proof. by split=> [|C]; [apply: paired1 | apply: css_with_ebits ebits1]. Qed.

Theorem Corollary1_instance_proof : Corollary1_instance.
Proof.
split=> [|C]; first exact: paired_locality paired1.
by eexists; apply: css_exists.
Qed.

Theorem Theorem3_instance_proof : Theorem3_instance.
Proof. by rewrite /Theorem3_instance dist_CX1 dist_CZ1. Qed.

Theorem Remark2_instance_proof : Remark2_instance.
Proof. by rewrite /Remark2_instance mds_CX1 rank_CX1. Qed.

Theorem Theorem4_instance_proof : Theorem4_instance.
Proof. by case: optimal_pure1. Qed.

Theorem Theorem5_instance_proof : Theorem5_instance.
Proof. by case: optimal_pure1 => pr _ pu /(optimalP pr pu). Qed.

Theorem Lemma6_instance_proof : Lemma6_instance.
Proof. exact: lemma6_instance. Qed.

Theorem Theorem6_instance_proof : Theorem6_instance.
Proof. exact: theorem6_instance. Qed.

Theorem Remark4_instance_proof : Remark4_instance.
Proof.
have [_ [? ?] [? _] [_ bound]] := example1.
by exists (dual HX1), (dual HZ1); rewrite bound.
Qed.

Theorem Lemma7_instance_proof : Lemma7_instance.
Proof. exact: lemma7_instance. Qed.

Theorem Theorem7_instance_proof : Theorem7_instance.
Proof. exact: theorem7_instance. Qed.

(************************ Converses and sharper forms *************************)

Theorem Pauli_relations_proof : Pauli_relations.
Proof. by split; [apply: omega_primitive | apply: pauli_relations]. Qed.

Theorem Erasure_in_turn_proof : Erasure_in_turn.
Proof. exact: erase_union. Qed.

Theorem Mixed_states_proof : Mixed_states.
Proof. exact: restores_mixture. Qed.

Theorem Theorem1_measurement_proof : Theorem1_measurement.
Proof. exact: theorem1_measurement. Qed.

Theorem Theorem1_needs_linearity_proof : Theorem1_needs_linearity.
Proof. exact: theorem1_needs_linearity. Qed.

Theorem Theorem2_code_proof : Theorem2_code.
Proof. exact: optimal_pure_code. Qed.

Theorem Theorem7_recipe_proof : Theorem7_recipe.
Proof. exact: theorem7_recipe. Qed.

(********************************** Findings **********************************)

Theorem Finding1_proof : Finding1.
Proof. exact: finding1. Qed.

Theorem Finding2_proof : Finding2.
Proof. exact: finding2. Qed.

Theorem Theorem2_exact_proof : Theorem2_exact.
Proof. exact: theorem2_exact. Qed.

Theorem Least_recovery_set_proof : Least_recovery_set.
Proof. by move=> F n mX mZ CX CZ C c S; apply: least_recovery_set. Qed.

Theorem Frozen_exception_proof : Frozen_exception.
Proof. exact: frozen_not_paired. Qed.

Theorem Theorem4_any_locality_proof : Theorem4_any_locality.
Proof. by move=> F n mX mZ CX CZ C c S r /quantum_locality_bound; apply. Qed.

Theorem Finding4_proof : Finding4.
Proof. exact: finding4. Qed.

Theorem Block_least_recovery_proof : Block_least_recovery.
Proof.
by move=> F u d r a v D d3 dr ? ? ? H C c S i s; apply: block_least_recovery.
Qed.

Theorem Finding5_proof : Finding5.
Proof. exact: finding5. Qed.

Theorem Finding5_instance_proof : Finding5_instance.
Proof. exact: finding5_instance. Qed.

Theorem Theorem1_any_phases_proof : Theorem1_any_phases.
Proof. exact: theorem1_any_phases. Qed.

Theorem Lemma1_converse_proof : Lemma1_converse.
Proof. by move=> F n m C r /localityP. Qed.

Theorem Criterion_gives_purity_proof : Criterion_gives_purity.
Proof.
move=> F n mX mZ CX CZ r pr [[kE dE] [[_ opt] _] [ceilE _]].
by case: (criterion_optimal_pure pr erefl (esym kE) (leqnn _) (eq_leq dE) opt).
Qed.

Theorem One_sided_bound_proof : One_sided_bound.
Proof.
split=> [F n mX mZ CX CZ r /= k0|]; last first.
  have [CX [CZ [pr [kX k1 c1]]]] := uneven_code.
  by exists CX, CZ; rewrite /= kX k1 c1.
split=> /localityP loc; last rewrite kappaC deltaC ebitsC in k0 *.
  by apply: one_sided_bound k0 _ => i; right; apply: loc.
by apply: one_sided_bound k0 _ => i; right; apply: loc.
Qed.

Theorem Finding10_proof : Finding10.
Proof. exact: finding10. Qed.

Theorem Impure_optimal_proof : Impure_optimal.
Proof.
have [CX [CZ [pr impure opt]]] := impure_optimal_code; exists CX, CZ.
by split=> // /(Criterion_gives_purity_proof _ _ _ _ _ _ _ pr); apply/negP.
Qed.

Theorem Theorem1_exact_proof : Theorem1_exact.
Proof. exact: theorem1_exact. Qed.

Theorem Theorem1_converse_fails_proof : Theorem1_converse_fails.
Proof. exact: theorem1_converse_fails. Qed.

Theorem Lemma3_no_logical_qudit_proof : Lemma3_no_logical_qudit.
Proof. exact: lemma3_no_logical_qudit. Qed.

(************************* What the library relies on *************************)

Theorem Ceiling_proof : Ceiling.
Proof. exact: ceil_div_leq. Qed.

Theorem Identity_rows_proof : Identity_rows.
Proof. exact: identity_row_free. Qed.

Theorem Echelon_rows_proof : Echelon_rows.
Proof. exact: echelon_row_free. Qed.

Theorem Triangular_factors_proof : Triangular_factors.
Proof. exact: triangular_rank. Qed.

Theorem Same_row_space_proof : Same_row_space.
Proof.
by move=> F n m k M R T U RE /(mutual_combinations RE) MR;
  rewrite !MR submx_refl.
Qed.

Theorem Kernel_proof : Kernel.
Proof.
move=> F n m H; split=> [x||]; last exact/eqmxP/dualK.
  by rewrite sub_dualC sub_dual.
exact: rank_dualD.
Qed.

Theorem Partner_proof : Partner.
Proof. exact: partner_outside. Qed.

Theorem Stabilizer_test_proof : Stabilizer_test.
Proof. exact: stabilizer_test. Qed.

Theorem Puncturing_proof : Puncturing.
Proof.
move=> F n m C S y; rewrite /delete -mul_words_on.
split=> [/dual_punctureP|] [h hP]; last apply/dual_punctureP.
  by exists h; rewrite -mul_words_on.
by exists h; rewrite /puncture mul_words_on.
Qed.

Theorem Distance_two_proof : Distance_two.
Proof.
move=> F n m H n0; split=> [/(dist_gt1P _ n0) d1 j|cols].
  by rewrite -unit_word_dual.
by apply/dist_gt1P=> // j; rewrite unit_word_dual.
Qed.

Theorem Singleton_proof : Singleton.
Proof. by move=> F n m C; rewrite singleton mds_dual. Qed.

Theorem Reed_Solomon_proof : Reed_Solomon.
Proof. exact: reed_solomon. Qed.

Theorem Block_locality_proof : Block_locality.
Proof. exact: block_least_locality. Qed.

Theorem Block_recovery_bound_proof : Block_recovery_bound.
Proof.
move=> F u d r a v distinct v0 D mX mZ CX CZ side C c S i R cssS.
exact: (block_recovery_bound distinct v0 cssS side).
Qed.

Theorem Recovery_lower_bound_proof : Recovery_lower_bound.
Proof.
move=> F n mX mZ CX CZ C c S i R cssS rec D side.
by split; [apply: recovery_dual_dist rec side | apply: recovery_mds rec side].
Qed.

Theorem Stabilizer_code_exists_proof : Stabilizer_code_exists.
Proof. exact: stabilizer_code_exists. Qed.

Theorem Stabilizer_code_parameters_proof : Stabilizer_code_parameters.
Proof. exact: stabilizer_code_parameters. Qed.

Theorem Logical_operators_proof : Logical_operators.
Proof.
move=> F n c L C Q LQ linear; split; first exact: correctsP.
by move=> i R l norm li /negP Ll /(recovery_no_logical LQ linear)/(_ norm li).
Qed.

Theorem Several_erasures_proof : Several_erasures.
Proof. by move=> F n c L C Q E R LQ linear; apply: helpersP. Qed.

Theorem Group_recovery_proof : Group_recovery.
Proof. exact: group_recovery. Qed.

Theorem Group_recovery_instance_proof : Group_recovery_instance.
Proof.
move=> C S i /paired_local_pairs/(_ 3%N paired1 i)[g [k [pair _]]].
exact: pair_pure_group pair.
Qed.

(***************************** Facts.java, by name ****************************)

Theorem Fact_isCode_proof : Fact_isCode.
Proof. by move=> F n m C; apply: rank_leq_col. Qed.

Theorem Fact_isInside_proof : Fact_isInside.
Proof. by split=> *; [apply: mxrankS | apply: subset_leq_card]. Qed.

Theorem Fact_lemma4_proof : Fact_lemma4.
Proof.
move=> F n a b HX HZ CX CZ /=; rewrite -ebits_rank -/CX -/CZ.
by have := ebitsE CX CZ; have := ebitsE' CX CZ; split=> //; lia.
Qed.

Theorem Fact_isKappa_proof : Fact_isKappa.
Proof. by move=> F n mX mZ CX CZ; have := kappaE CX CZ; lia. Qed.

Theorem Fact_isUnion_proof : Fact_isUnion.
Proof.
by split=> *; rewrite -PoszD -(mxrank_sum_cap, cardsUI) PoszD GRing.addrK.
Qed.

Theorem Fact_theorem2_proof : Fact_theorem2.
Proof.
move=> F n mX mZ CX CZ C c S i hX hZ cssS X Z
  /(union_recovers cssS X Z)[R rec <-].
by exists R; rewrite // -addn1 PoszD GRing.addrK.
Qed.

Theorem Fact_isLesser_proof : Fact_isLesser.
Proof.
move=> F n mX mZ CX CZ [/eqP|/eqP->]; last by case: leqP.
by rewrite deltaE kappa_eq0 => ->; case: leqP.
Qed.

Theorem Fact_isOverFewerWords_proof : Fact_isOverFewerWords.
Proof. by split; [apply: min_wtS | apply: delta_ge_dist]. Qed.

Theorem Fact_isPunctured_proof : Fact_isPunctured.
Proof.
move=> F n S x xS; rewrite /delete -mul_words_on wt_puncture //; split=> //.
by apply: canRL (GRing.addrK _) _; rewrite -PoszD addnC card_others.
Qed.

Theorem Fact_lemma2_proof : Fact_lemma2.
Proof. by move=> F n m C r /lrc_bound; lia. Qed.

Theorem Fact_isOptimalLrc_proof : Fact_isOptimalLrc.
Proof. by move=> F n m C r loc; split=> [[_]|?]; last split=> //; lia. Qed.

Theorem Fact_isMds_proof : Fact_isMds.
Proof. by move=> F n m C; rewrite /mds; lia. Qed.

Theorem Fact_theorem4_proof : Fact_theorem4.
Proof.
by move=> F n mX mZ CX CZ r /paired_bound; rewrite /singleton_bound; lia.
Qed.

Theorem Fact_isOptimal_proof : Fact_isOptimal.
Proof. by move=> F n mX mZ CX CZ r; rewrite /optimal /singleton_bound; lia. Qed.

Theorem Fact_lemma7_proof : Fact_lemma7.
Proof. exact: fact_lemma7. Qed.
