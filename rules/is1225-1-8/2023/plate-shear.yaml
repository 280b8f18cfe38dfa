# A connected plate in shear, and block tearing: the design cards and clause 3.10.2.
common: {under: plate_heading}

V_Rd_gross:
  clause: Design card
  title: {en: Shear resistance of the gross section, he: תסבולת החתך המלא בגזירה}
  unit: kN
  range: {above: 0 kN}
  basis: interpreted
  reason:
    en: The factor 1.27 of the design card is not in EN 1993. It comes from simple-joint guides and allows for bending.
    he: המקדם 1.27 שבכרטיס התכן אינו מופיע ב-EN 1993. מקורו במדריכי תכן למחברים פשוטים, והוא מביא בחשבון כפיפה.
  scope:
    - requires: part == plate
      reason: {en: Shear is checked only for a flat plate., he: גזירה נבדקת רק בפח שטוח.}
  formula: h_p * t_p / 1.27 * f_y / (sqrt(3) * gamma_M0)
  examples:
    - given: {grade: S275, h_p: 360 mm, t_p: 10 mm}
      expect: 450 kN
      source: Steel Buildings in Europe, Multi-storey Part 5, example 3.4
    - {given: {part: angle}, expect: out_of_scope}

A_v_net:
  clause: Design card
  title: {en: Net shear area, he: שטח הגזירה נטו}
  unit: mm2
  range: {above: 0 mm2}
  applies: bolted
  scope:
    - requires: part == plate
      reason: {en: Shear is checked only for a flat plate., he: גזירה נבדקת רק בפח שטוח.}
    - requires: h_p > n_1 * d_hole
      reason: {en: The holes take up the whole height of the part., he: החורים תופסים את כל גובה הרכיב.}
  formula: t_p * (h_p - n_1 * d_hole)
  usual: {min: 100 mm2, max: 100000 mm2}
  contradicted_by:
    - when: A_v_net > 1.01 * by_pattern.A_v_net
      reason: {en: The holes that were given leave less than this area., he: החורים שנמסרו מותירים שטח קטן מזה.}
  examples:
    - {given: {part: angle}, expect: out_of_scope}
    - {given: {h_p: 108 mm, t_p: 10 mm, n_1: 5, d_0: 22 mm}, expect: out_of_scope}
    - {given: {h_p: 112 mm, t_p: 10 mm, n_1: 5, d_0: 22 mm}, expect: 20 mm2}
    - given: {h_p: 360 mm, t_p: 10 mm, n_1: 5, d_0: 22 mm}
      expect: 2500 mm2
      source: Steel Buildings in Europe, Multi-storey Part 5, example 3.4

net_shear_within_gross:
  clause: Design card
  title: {en: The net shear area is within the gross area, he: שטח הגזירה נטו אינו עולה על השטח המלא}
  require:
    condition: not given(A_v_net) or A_v_net <= h_p * t_p
    blame: A_v_net
    message: {en: The net shear area is larger than the section, he: שטח הגזירה נטו גדול משטח החתך}
  examples:
    - {given: {h_p: 200 mm, t_p: 10 mm, A_v_net: 2500 mm2}, expect: no}

V_Rd_net:
  clause: Design card
  title: {en: Shear resistance of the net section, he: תסבולת החתך נטו בגזירה}
  unit: kN
  range: {above: 0 kN}
  basis: interpreted
  reason:
    en: >-
      The design card divides by γ_M0, which is 25% unsafe. This is fracture at f_u, so it takes γ_M2, as published
      examples do.
    he: >-
      כרטיס התכן מחלק ב-γ_M0, ובכך מגדיל את התסבולת ב-25% שלא לצד הביטחון. זהו כשל קריעה לפי f_u, ולכן המקדם הוא
      γ_M2, כמו בדוגמאות שפורסמו.
  applies: bolted
  formula: A_v_net * f_u / (sqrt(3) * gamma_M2_net)
  examples:
    - given: {grade: S275, t_p: 10 mm, A_v_net: 2500 mm2}
      expect: 497 kN
      source: Steel Buildings in Europe, Multi-storey Part 5, example 3.4

V_Rd_min:
  clause: Design card
  title: {en: Shear resistance of the section, he: תסבולת החתך בגזירה}
  unit: kN
  formula: V_Rd_gross
  limits:
    - {at_most: V_Rd_net, when: bolted}
  examples:
    - {given: {grade: S275, h_p: 360 mm, t_p: 10 mm, A_v_net: 2000 mm2}, expect: 397.217 kN}

A_nt:
  clause: 3.10.2
  title: {en: Net area of the block in tension, he: שטח הנטו של הגוש במתיחה}
  input: number
  unit: mm2
  range: {min: 0 mm2}
  usual: {min: 0 mm2, max: 100000 mm2}

A_nv:
  clause: 3.10.2
  title: {en: Net area of the block in shear, he: שטח הנטו של הגוש בגזירה}
  input: number
  unit: mm2
  range: {above: 0 mm2}
  usual: {min: 100 mm2, max: 100000 mm2}

holes_on_shear_face:
  clause: 3.10.2
  title: {en: Holes deducted from a shear face, he: מספר החורים המנוכים מפאת הגזירה}
  symbol: n_v
  range: {min: 0}
  formula: n_1 - 0.5
  examples:
    - {given: {n_1: 5}, expect: 4.5}

A_nv_line:
  clause: 3.10.2
  title: {en: Net shear area along one line of bolts, he: שטח הגזירה נטו לאורך טור ברגים אחד}
  unit: mm2
  range: {above: 0 mm2}
  formula: t_p * (e_1 + L_1 - holes_on_shear_face * d_hole)
  examples:
    - given: {t_p: 10 mm, n_1: 5, e_1: 40 mm, p_1: 70 mm, d_0: 22 mm}
      expect: 2210 mm2
      source: Steel Buildings in Europe, Multi-storey Part 5, example 3.4

A_nt_inner:
  clause: 3.10.2
  title: {en: Net tension area between the outer lines, he: שטח המתיחה נטו שבין הטורים החיצוניים}
  unit: mm2
  range: {min: 0 mm2}
  formula: t_p * (L_2 - (n_2 - 1) * d_hole)
  examples:
    - {given: {t_p: 10 mm, n_2: 2, p_2: 60 mm, d_0: 22 mm}, expect: 380 mm2}

A_nt_edge:
  clause: 3.10.2
  title: {en: Net tension area from a line to its edge, he: שטח המתיחה נטו שבין טור הברגים לשפה}
  unit: mm2
  range: {above: 0 mm2}
  formula: t_p * (e_2 - 0.5 * d_hole)
  examples:
    - {given: {t_p: 10 mm, e_2: 50 mm, d_0: 22 mm}, expect: 390 mm2}

A_nt_1:
  clause: 3.10.2(2)
  title: {en: Tension area of the concentric block, he: שטח המתיחה של הגוש בעמיסה צנטרית}
  unit: mm2
  range: {min: 0 mm2}
  cases:
    - when: known(A_nt)
      formula: A_nt
    - when: n_2 == 2
      formula: min(A_nt_inner, 2 * A_nt_edge)
      note:
        en: The block between the lines, or the two strips outside them, whichever is weaker.
        he: הגוש שבין הטורים או שתי הרצועות שמחוצה להם, לפי החלש מביניהם.
    - formula: A_nt_inner
  examples:
    - {given: {A_nt: 1056 mm2}, expect: 1056 mm2}
    - {given: {t_p: 10 mm, n_2: 2, p_2: 100 mm, e_2: 30 mm, d_0: 22 mm}, expect: 380 mm2}
    - {given: {t_p: 10 mm, n_2: 3, p_2: 100 mm, e_2: 30 mm, d_0: 22 mm}, expect: 1560 mm2}

A_nv_1:
  clause: 3.10.2(2)
  title: {en: Shear area of the concentric block, he: שטח הגזירה של הגוש בעמיסה צנטרית}
  unit: mm2
  range: {above: 0 mm2}
  cases:
    - when: known(A_nv)
      formula: A_nv
    - formula: 2 * A_nv_line
  examples:
    - {given: {A_nv: 4008 mm2}, expect: 4008 mm2}
    - {given: {t_p: 12 mm, n_1: 2, e_1: 40 mm, p_1: 160 mm, d_0: 22 mm}, expect: 4008 mm2}

A_nt_2:
  clause: 3.10.2(3)
  title: {en: Tension area of the eccentric block, he: שטח המתיחה של הגוש בעמיסה אקסצנטרית}
  unit: mm2
  range: {min: 0 mm2}
  cases:
    - when: known(A_nt)
      formula: A_nt
    - formula: A_nt_inner + A_nt_edge
  examples:
    - {given: {A_nt: 770 mm2}, expect: 770 mm2}
    - given: {t_p: 10 mm, n_2: 2, p_2: 60 mm, e_2: 50 mm, d_0: 22 mm}
      expect: 770 mm2
      source: Steel Buildings in Europe, Multi-storey Part 5, example 3.4

A_nv_2:
  clause: 3.10.2(3)
  title: {en: Shear area of the eccentric block, he: שטח הגזירה של הגוש בעמיסה אקסצנטרית}
  unit: mm2
  range: {above: 0 mm2}
  cases:
    - when: known(A_nv)
      formula: A_nv
    - formula: A_nv_line
  examples:
    - {given: {A_nv: 2210 mm2}, expect: 2210 mm2}
    - {given: {t_p: 10 mm, n_1: 4, e_1: 40 mm, p_1: 70 mm, d_0: 22 mm}, expect: 1730 mm2}

both_areas_given:
  clause: 3.10.2
  title: {en: Both areas describe one block, he: שני השטחים מתארים גוש אחד}
  require:
    condition: given(A_nt) == given(A_nv)
    blame: A_nt
    message:
      en: Give both A_nt and A_nv, or neither to derive them from the bolt pattern
      he: יש למסור גם את A_nt וגם את A_nv, או לא למסור אף אחד מהם כדי שיחושבו ממערך הברגים
  examples:
    - {given: {A_nt: 770 mm2}, expect: no}

V_eff_1_Rd:
  clause: 3.10.2(2)
  title: {en: Block tearing resistance under concentric load, he: התסבולת לגזירה בגוש בעמיסה צנטרית}
  unit: kN
  range: {above: 0 kN}
  applies: bolted
  equation: 3.9
  formula: f_u * A_nt_1 / gamma_M2_net + f_y * A_nv_1 / (sqrt(3) * gamma_M0)
  examples:
    - given: {grade: S275, t_p: 12 mm, A_nt: 1056 mm2, A_nv: 4008 mm2}
      expect: 1000 kN
      source: Steel Buildings in Europe, Multi-storey Part 5, example 5.4

V_eff_2_Rd:
  clause: 3.10.2(3)
  title: {en: Block tearing resistance under eccentric load, he: התסבולת לגזירה בגוש בעמיסה אקסצנטרית}
  unit: kN
  range: {above: 0 kN}
  basis: interpreted
  reason:
    en: The design card names both forms V_eff,1,Rd. The form with 0.5 is V_eff,2,Rd, for eccentric load.
    he: כרטיס התכן מכנה את שתי הנוסחאות V_eff,1,Rd. הנוסחה שבה המקדם 0.5 היא V_eff,2,Rd, לעמיסה אקסצנטרית.
  applies: bolted
  equation: 3.10
  formula: 0.5 * f_u * A_nt_2 / gamma_M2_net + f_y * A_nv_2 / (sqrt(3) * gamma_M0)
  examples:
    - given: {grade: S275, t_p: 10 mm, A_nt: 770 mm2, A_nv: 2210 mm2}
      expect: 483 kN
      source: Steel Buildings in Europe, Multi-storey Part 5, example 3.4
    - given: {t_p: 7.1 mm, n_1: 3, d_0: 22 mm, e_1: 80 mm, p_1: 70 mm, e_2: 50 mm, f_y: 235 MPa, f_u: 360 MPa}
      expect: 199 kN
      tolerance: 0.5%
      source: JRC workshop 2014, Wald, fin plate connection (as quoted by others)

block_loading:
  clause: 3.10.2
  title: {en: Loading of the block, he: אופן העמיסה של הגוש}
  input: choice
  choices:
    concentric: {en: Concentric on a symmetric group, he: עמיסה צנטרית על קבוצה סימטרית}
    eccentric: {en: Eccentric, he: עמיסה אקסצנטרית}
  default: >-
    concentric if N_Ed < 0 and axial_counts and part == plate and not known(A_nt) and b_p == 2 * e_2 + L_2
    else eccentric
  to_confirm: {en: An eccentric load tears a block more easily., he: בעמיסה אקסצנטרית התסבולת לגזירה בגוש נמוכה יותר.}

V_eff_Rd:
  clause: 3.10.2
  title: {en: Block tearing resistance, he: התסבולת לגזירה בגוש}
  unit: kN
  range: {above: 0 kN}
  applies: bolted
  cases:
    - when: block_loading == concentric and (part == plate or known(A_nt))
      formula: V_eff_1_Rd
    - formula: min(V_eff_1_Rd, V_eff_2_Rd)
  jump:
    en: Clause 3.10.2 has one formula for a symmetric plate and another for the rest.
    he: בסעיף 3.10.2 יש נוסחה לפח סימטרי ונוסחה אחרת לשאר המקרים.
  examples:
    - given: {grade: S275, t_p: 10 mm, bolt: M20, n_1: 2, n_2: 2, e_1: 40 mm, e_2: 40 mm, p_1: 70 mm, p_2: 60 mm,
              N_Ed: -100 kN}
      expect: 375.228 kN
    - given: {grade: S275, t_p: 10 mm, bolt: M20, n_1: 2, n_2: 2, e_1: 40 mm, e_2: 40 mm, p_1: 70 mm, p_2: 60 mm,
              V_Ed: 100 kN}
      expect: 237.494 kN
    - {given: {grade: S275, t_p: 10 mm, A_nt: 770 mm2, A_nv: 2210 mm2, N_Ed: -100 kN}, expect: 483.32 kN}

u_shear_gross:
  clause: Design card
  title: {en: Gross section in shear, he: החתך המלא בגזירה}
  applies: shear_counts
  scope:
    - requires: not axial_counts
      reason:
        en: A plate under axial force and shear together is not covered. Each force is checked alone.
        he: פח הנתון לכוח צירי ולגזירה יחד אינו נכלל בחישוב. כל כוח נבדק לבדו.
  check: {demand: abs(V_Ed), capacity: V_Rd_gross}
  examples:
    - {given: {grade: S275, h_p: 360 mm, t_p: 10 mm, V_Ed: 350 kN}, expect: 0.77768}
    - {given: {V_Ed: 350 kN, N_Ed: -10 kN}, expect: out_of_scope}

u_shear_net:
  clause: Design card
  title: {en: Net section in shear, he: החתך נטו בגזירה}
  applies: shear_counts and bolted
  check: {demand: abs(V_Ed), capacity: V_Rd_net}
  examples:
    - {given: {grade: S275, t_p: 10 mm, A_v_net: 2500 mm2, V_Ed: 550 kN}, expect: fail}  # the card would pass it

u_given_shear:
  clause: Design card
  title: {en: Shear on the given resistance, he: גזירה לפי התסבולת שנמסרה}
  applies: given(V_Rd_min) and V_Ed != 0
  check: {demand: abs(V_Ed), capacity: V_Rd_min}
  examples:
    - {given: {V_Rd_min: 100 kN, V_Ed: 120 kN}, expect: 1.2}

u_block:
  clause: 3.10.2
  title: {en: Block tearing, he: גזירה בגוש}
  applies: bolted and ((N_Ed < 0 and axial_counts) or shear_counts)
  check:
    demand: max(-N_Ed, abs(V_Ed))
    capacity: V_eff_Rd
  examples:
    - {given: {grade: S275, t_p: 10 mm, A_nt: 770 mm2, A_nv: 2210 mm2, V_Ed: 350 kN}, expect: 0.72415}

plate_least_spacing:
  clause: Table 3.3
  title: {en: Least distances and spacings, he: מרחקים ומרווחים מינימליים}
  applies: bolted and (spacing_broken or (known(spacing_met) and (N_Ed != 0 or V_Ed != 0)))
  check: {condition: spacing_met}
  under: detailing_heading
  examples:
    - {given: {bolt: M20, e_2: 20 mm}, expect: fail}

plate_stress:
  clause: Table 3.3
  title: {en: The plate under its axial force, he: הפח בכוח הצירי שלו}
  context:
    with:
      in_compression: (N_Ed > 0 and axial_counts) or (given(in_compression) and in_compression)

plate_greatest_spacing:
  clause: Table 3.3
  title: {en: Greatest distances and spacings, he: מרחקים ומרווחים מרביים}
  applies: bolted and (N_Ed != 0 or V_Ed != 0) and known(n_1) and plate_stress.spacing_limited
  check: {condition: spacing_within_max and far_edges_within_max}
  under: detailing_heading
  jump:
    en: Table 3.3 limits distances from above, so a closer pattern can pass.
    he: טבלה 3.3 מגבילה את המרחקים מלמעלה, ולכן מערך צפוף יותר עשוי לעמוד בדרישה.
  examples:
    - {given: {t_p: 8 mm, n_1: 2, p_1: 113 mm, N_Ed: 200 kN}, expect: fail}
    - {given: {t_p: 8 mm, n_1: 2, p_1: 112 mm, N_Ed: 200 kN}, expect: pass}
    - {given: {t_p: 8 mm, n_1: 2, p_1: 250 mm, N_Ed: -200 kN}, expect: not_applicable}

bolts_apart:
  clause: 3.10
  title: {en: What the plate check leaves out, he: מה שאינו נכלל בבדיקת הפח}
  notice:
    text:
      en: Bolts, bearing and welds have their own calculations. Bending of the plate is not checked.
      he: לברגים, למעיכה ולריתוכים יש חישובים משלהם. כפיפת הפח אינה נבדקת.
