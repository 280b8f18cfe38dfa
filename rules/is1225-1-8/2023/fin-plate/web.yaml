# The end of the supported beam under its reaction.
common: {basis: supplementary, reference: "Steel Buildings in Europe, Multi-storey Part 5", under: plate_heading}

e_1_web:
  clause: SBE 3.2.1.3
  title: {en: Least vertical distance to an edge of the web, he: המרחק האנכי הקטן ביותר אל שפת הדופן}
  unit: mm
  range: {above: 0 mm}
  formula: e_1_b
  limits:
    - {at_most: h_e, when: d_nb > 0}
  examples:
    - {given: {e_1_b: 50 mm, h_e: 35 mm, d_nb: 40 mm}, expect: 35 mm}

A_tee:
  clause: SBE 3.2.5.1
  title: {en: Area of the tee below the notch, he: שטח חתך ה-T שמתחת למגרעת}
  unit: mm2
  range: {above: 0 mm2}
  formula: b_b * t_f + (h_n - t_f) * t_w
  note: {en: The root fillets are left out., he: ההעגלות אינן מובאות בחשבון.}

A_v_web:
  clause: SBE 3.2.5.1
  title: {en: Shear area at the end of the beam, he: שטח הגזירה בקצה הקורה}
  unit: mm2
  range: {above: 0 mm2}
  cases:
    - when: d_nt == 0
      formula: beam.A_v_z
    - when: d_nb == 0
      formula: A_tee - b_b * t_f + (t_w + 2 * r) * t_f / 2
    - formula: h_n * t_w
  jump: {en: A notch removes a whole flange., he: מגרעת מסירה אגף שלם.}
  examples:
    - {given: {section: IPE 300, beam_grade: S235}, expect: 2568.2 mm2}
    - {given: {section: IPE 300, d_nt: 40 mm}, expect: 1968.5 mm2}
    - {given: {section: IPE 300, d_nt: 40 mm, d_nb: 40 mm}, expect: 1562 mm2}

web_holes_deducted:
  clause: SBE 3.2.5.1
  title: {en: Holes deducted from the shear face of the web block, he: מספר החורים המנוכים מפאת הגזירה של הגוש בדופן}
  symbol: n_v,web
  range: {min: 0}
  basis: interpreted
  reason:
    en: >-
      For a beam with no notch the design guide deducts n_1 - 1 holes at a fin plate and n_1 - 0.5 at a cleat. The
      larger deduction is taken.
    he: >-
      בקורה ללא מגרעת מדריך התכן מנכה n_1 - 1 חורים בפח חיבור ו-n_1 - 0.5 חורים בזוויתן. נלקח הניכוי הגדול
      מביניהם.
  formula: holes_on_shear_face

web:
  clause: SBE 3.2.5
  title: {en: The beam web, he: דופן הקורה}
  context:
    with:
      V_Ed: 1 kN
      H_Ed: 0
      M_Ed: 0
      e_V: z
      single_lap: no
      bolted: yes
      t_p: t_w
      f_y: f_y_b
      f_u: f_u_b
      e_1: e_1_web
      e_2: e_2_b
      A_v_net: A_v_web - n_1 * d_0 * t_w
      holes_on_shear_face: web_holes_deducted

V_Rd_web_bearing:
  clause: SBE 3.2.1.3
  title: {en: Reaction at which the web fails in bearing, he: התסבולת לפי מעיכה בדופן}
  unit: kN
  range: {above: 0 kN}
  formula: 1 / sqrt((k_ver / web.F_b_1_Rd)^2 + (k_hor / web.F_b_2_Rd)^2)

V_Rd_web_gross:
  clause: SBE 3.2.5.1
  title: {en: Shear resistance of the gross web, he: תסבולת הדופן המלאה בגזירה}
  unit: kN
  range: {above: 0 kN}
  formula: A_v_web * f_y_b / (sqrt(3) * gamma_M0)

V_Rd_web_net:
  clause: SBE 3.2.5.1
  title: {en: Shear resistance of the net web, he: תסבולת הדופן נטו בגזירה}
  unit: kN
  range: {above: 0 kN}
  formula: web.V_Rd_net

V_Rd_web_block:
  clause: SBE 3.2.5.1
  title: {en: Reaction at which a block tears from the web, he: התסבולת לפי גזירה בגוש בדופן}
  unit: kN
  range: {above: 0 kN}
  formula: web.V_eff_2_Rd

web_panel_governs:
  clause: SBE 3.2.5.3
  title: {en: The web around the bolts carries the moment of a long plate, he: הדופן שסביב הברגים נושאת מומנט של פח ארוך}
  type: yes/no
  basis: interpreted
  reason:
    en: The design guide checks this panel only in a beam with no notch. A notch cannot strengthen it, so it is always checked.
    he: מדריך התכן בודק אזור זה רק בקורה ללא מגרעת. מגרעת אינה יכולה לחזק אותו, ולכן הוא נבדק תמיד.
  formula: long_plate
  examples:
    - {given: {z: 105 mm, t_p: 10 mm, e_2_b: 45 mm, d_nt: 50 mm, l_n: 120 mm}, expect: yes}

F_AB_Rd:
  clause: SBE 3.2.5.3
  title: {en: Shear resistance of the web along the top row of bolts, he: תסבולת הדופן בגזירה לאורך שורת הברגים העליונה}
  unit: kN
  formula: min((e_2_b + L_2) * t_w * f_y_b / gamma_M0, web.A_nt_2 * f_u_b / gamma_M2_net) / sqrt(3)

F_BC_Rd:
  clause: SBE 3.2.5.3
  title: {en: Shear resistance of the web along the last line of bolts, he: תסבולת הדופן בגזירה לאורך טור הברגים האחרון}
  unit: kN
  formula: t_w * min(L_1 * f_y_b / gamma_M0, (L_1 - (n_1 - 1) * d_0) * f_u_b / gamma_M2_net) / sqrt(3)

M_BC_Rd:
  clause: SBE 3.2.5.3
  title: {en: Moment resistance of the web along the last line of bolts, he: תסבולת הדופן בכפיפה לאורך טור הברגים האחרון}
  unit: kNm
  formula: f_y_b * t_w * L_1^2 / (6 * gamma_M0)
  examples:
    - {given: {f_y_b: 240 MPa, t_w: 10 mm, L_1: 200 mm}, expect: 16 kNm}

V_low_shear:
  clause: SBE 3.2.5.3
  title: {en: Reaction up to which shear leaves that moment whole, he: התגובה שעד אליה הגזירה אינה מפחיתה מומנט זה}
  unit: kN
  formula: min(V_Rd_web_gross, V_Rd_web_net) - 0.5 * F_BC_Rd
  examples:
    - {given: {V_Rd_web_gross: 500 kN, V_Rd_web_net: 450 kN, F_BC_Rd: 200 kN}, expect: 350 kN}

V_Rd_web_bending:
  clause: SBE 3.2.5.3
  title: {en: Reaction at which the web fails in shear and bending, he: התסבולת לפי גזירה וכפיפה בדופן}
  unit: kN
  range: {above: 0 kN}
  applies: web_panel_governs
  scope:
    - requires: L_1 > 0
      reason:
        en: With a long plate, this method needs at least two rows of bolts to carry the moment in the web.
        he: בפח ארוך, שיטה זו מחייבת לפחות שתי שורות ברגים כדי לשאת את המומנט בדופן.
  formula: (M_BC_Rd + F_AB_Rd * L_1) / (z_p + L_2)
  note:
    en: Under high shear, the moment resistance along the line of bolts is neglected.
    he: בגזירה גבוהה, תסבולת הכפיפה לאורך טור הברגים אינה מובאת בחשבון.
  limits:
    - at_most: max(V_low_shear, F_AB_Rd * L_1 / (z_p + L_2))
  examples:
    - given: {web_panel_governs: yes, M_BC_Rd: 32 kNm, F_AB_Rd: 120 kN, L_1: 280 mm, z_p: 110 mm, V_low_shear: 500 kN}
      expect: 500 kN
    - {given: {web_panel_governs: yes, n_1: 1}, expect: out_of_scope}

y_tee:
  clause: SBE 3.2.6
  title: {en: Height of the centroid of the tee, he: גובה מרכז הכובד של חתך ה-T}
  unit: mm
  formula: (b_b * t_f^2 + t_w * (h_n^2 - t_f^2)) / (2 * A_tee)

I_tee:
  clause: SBE 3.2.6
  title: {en: Second moment of area of the tee, he: מומנט האינרציה של חתך ה-T}
  unit: cm4
  formula: (b_b * t_f^3 + t_w * (h_n^3 - t_f^3)) / 3 - A_tee * y_tee^2

W_el_n:
  clause: SBE 3.2.6
  title: {en: Elastic modulus at the notch, he: מודול החתך האלסטי במגרעת}
  unit: cm3
  range: {above: 0 cm3}
  cases:
    - when: d_nb == 0
      formula: I_tee / (h_n - y_tee)
    - formula: t_w * h_n^2 / 6
  jump: {en: A notch removes a whole flange., he: מגרעת מסירה אגף שלם.}
  examples:
    - {given: {section: IPE 300, d_nt: 40 mm, d_nb: 40 mm}, expect: 57.273 cm3}

M_el_n_Rd:
  clause: SBE 3.2.6
  title: {en: Moment resistance at the notch, he: תסבולת הכפיפה במגרעת}
  unit: kNm
  range: {above: 0 kNm}
  formula: W_el_n * f_y_b / gamma_M0

z_n:
  clause: SBE 3.2.6
  title: {en: Lever arm at the notch, he: זרוע הכוח במגרעת}
  unit: mm
  range: {above: 0 mm}
  formula: max(x_notch, z_p + L_2)

V_pl_n_Rd:
  clause: SBE 3.2.5.2, 3.2.6
  title: {en: Shear resistance that reduces the moment at the notch, he: תסבולת הגזירה להפחתת המומנט במגרעת}
  unit: kN
  range: {above: 0 kN}
  formula: V_Rd_web_gross
  limits:
    - {at_most: V_Rd_web_block, when: n_2 > 1}
  examples:
    - {given: {V_Rd_web_gross: 500 kN, V_Rd_web_block: 400 kN, n_2: 2}, expect: 400 kN}

V_Rd_notch:
  clause: SBE 3.2.6
  title: {en: Reaction at which the notch fails in bending, he: התסבולת לפי כפיפה במגרעת}
  unit: kN
  range: {above: 0 kN}
  applies: d_nt > 0
  cases:
    - when: M_el_n_Rd / z_n <= 0.5 * V_pl_n_Rd
      formula: M_el_n_Rd / z_n
    - formula: V_pl_n_Rd * (1 - V_pl_n_Rd * z_n / (4 * M_el_n_Rd))
      note:
        en: This is the reaction whose moment equals the resistance reduced for high shear.
        he: זוהי התגובה שהמומנט שלה שווה לתסבולת המופחתת בשל גזירה גבוהה.
  examples:
    - {given: {d_nt: 50 mm, M_el_n_Rd: 30 kNm, z_n: 200 mm, V_pl_n_Rd: 400 kN}, expect: 150 kN}
    - {given: {d_nt: 50 mm, M_el_n_Rd: 40 kNm, z_n: 100 mm, V_pl_n_Rd: 400 kN}, expect: 300 kN}
    - {given: {d_nt: 50 mm, M_el_n_Rd: 21 kNm, z_n: 100 mm, V_pl_n_Rd: 400 kN}, expect: 209.52 kN}
    - {given: {d_nt: 50 mm, M_el_n_Rd: 19.2 kNm, z_n: 100 mm, V_pl_n_Rd: 400 kN}, expect: 192 kN}

l_n_max:
  clause: SBE 3.2.7
  title: {en: Longest notch that needs no stability check, he: אורך המגרעת המרבי שאינו מצריך בדיקת יציבות}
  unit: mm
  cases:
    - when: f_y_b <= 275 MPa
      formula: 160000 * h_b / (h_b / t_w)^3
    - when: f_y_b <= 355 MPa
      formula: 110000 * h_b / (h_b / t_w)^3
    - out_of_scope:
        en: The design guide limits the notch only for steel up to S355.
        he: מדריך התכן נותן את גבולות המגרעת רק לפלדה עד S355.
  limits:
    - {at_most: h_b}
  jump:
    en: The design guide has one limit up to S275 and a shorter one for S355.
    he: במדריך התכן יש גבול אחד עד S275 וגבול קצר יותר לפלדה S355.
  examples:
    - {given: {h_b: 600 mm, t_w: 10 mm, f_y_b: 235 MPa}, expect: 444.44 mm}
    - {given: {h_b: 600 mm, t_w: 10 mm, f_y_b: 355 MPa}, expect: 305.56 mm}
    - {given: {h_b: 300 mm, t_w: 10 mm, f_y_b: 355 MPa}, expect: 300 mm}
    - {given: {f_y_b: 440 MPa}, expect: out_of_scope}
    - {given: {h_b: 600 mm, t_w: 10 mm, f_y_b: 275 MPa}, expect: 444.44 mm}
    - {given: {h_b: 600 mm, t_w: 10 mm, f_y_b: 280 MPa}, expect: 305.56 mm}
    - {given: {f_y_b: 360 MPa}, expect: out_of_scope}
