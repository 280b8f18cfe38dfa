# A connected plate or angle in tension or compression: 3.10.1, 3.10.3 and part 1.1.
common: {under: plate_heading}

N_Ed:
  clause: 3.10
  title:
    en: Axial force, positive in compression
    he: הכוח הצירי, חיובי בלחיצה
  input: number
  unit: kN
  default: 0
  under: forces_heading
  usual: {min: -10000 kN, max: 20000 kN}
  to_confirm: {en: A force that is not given is taken as zero., he: כוח שלא נמסר נלקח כאפס.}
  same_as: [is1225-1-1/N_Ed]
  receives: {least_force: N_min_Ed}

axial_sense:
  clause: 3.10
  title: {en: Sense of the axial force, he: סוג הכוח הצירי}
  choices:
    compression: {en: Compression, he: לחיצה}
    tension: {en: Tension, he: מתיחה}
  applies: N_Ed != 0
  formula: compression if N_Ed > 0 else tension
  under: forces_heading
  examples:
    - {given: {N_Ed: -10 kN}, expect: tension}

axial_counts:
  clause: 3.10
  title: {en: The axial force is not negligible, he: הכוח הצירי אינו זניח}
  type: yes/no
  basis: interpreted
  reason:
    en: Beside a shear force, an axial force of up to 0.1 kN is taken as rounding in an analysis.
    he: לצד כוח גזירה, כוח צירי של עד 0.1 kN נחשב שגיאת עיגול של האנליזה.
  formula: abs(N_Ed) > 0.1 kN or (N_Ed != 0 and V_Ed == 0)
  under: forces_heading
  jump:
    en: Tension and compression have their own checks, and neither is combined with shear.
    he: למתיחה וללחיצה יש בדיקות נפרדות, ואין משלבים אותן עם גזירה.
  examples:
    - {given: {N_Ed: 0.1 kN, V_Ed: 50 kN}, expect: no}
    - {given: {N_Ed: -0.104 kN, V_Ed: 50 kN}, expect: yes}

shear_counts:
  clause: 3.10
  title: {en: The shear force is not negligible, he: כוח הגזירה אינו זניח}
  type: yes/no
  basis: interpreted
  reason:
    en: Beside an axial force, a shear force of up to 0.1 kN is taken as rounding in an analysis.
    he: לצד כוח צירי, כוח גזירה של עד 0.1 kN נחשב שגיאת עיגול של האנליזה.
  formula: abs(V_Ed) > 0.1 kN or (V_Ed != 0 and not axial_counts)
  under: forces_heading
  jump:
    en: Shear has its own checks, and is not combined with axial force.
    he: לגזירה יש בדיקות נפרדות, ואין משלבים אותה עם כוח צירי.
  examples:
    - {given: {V_Ed: 0.1 kN, N_Ed: 50 kN}, expect: no}
    - {given: {V_Ed: -0.104 kN, N_Ed: 50 kN}, expect: yes}

profile:
  clause: 3.10
  title: {en: Catalogue section, he: הפרופיל מהקטלוג}
  context:
    standard: is1225-1-1
    with: {section: section}

section:
  clause: 3.10
  title: {en: Section of the connected member, he: פרופיל הרכיב המחובר}
  input: choice
  choices: profile.section
  under: geometry_heading
  same_as: [is1225-1-1/section]

part:
  clause: 3.10
  title: {en: Kind of connected part, he: סוג הרכיב המחובר}
  input: choice
  choices:
    plate: {en: Flat plate, he: פח שטוח}
    angle: {en: Angle bolted by one leg, he: זוויתן המחובר בברגים בשוק אחת}
  default: angle if given(section) else plate
  to_confirm: {en: An angle bolted by one leg is weaker than a flat plate., he: זוויתן המחובר בשוק אחת חלש מפח שטוח.}

section_is_angle:
  clause: 3.10.3
  title: {en: The section is the angle described, he: הפרופיל הוא הזוויתן המתואר}
  require:
    condition: not given(section) or (part == angle and profile.shape == angle and t_p == profile.t)
    blame: section
    message:
      en: The section must be an angle, and t_p its thickness
      he: הפרופיל חייב להיות זוויתן, ו-t_p חייב להיות עוביו
  examples:
    - {given: {section: IPE 300}, expect: no}
    - {given: {section: L 100x100x10, t_p: 12 mm}, expect: no}

bolted_leg:
  clause: 3.10.3(2)
  title: {en: Leg of an unequal angle that is bolted, he: השוק המחוברת בזוויתן שונה שוקיים}
  input: choice
  choices:
    short: {en: The shorter leg, he: השוק הקצרה}
    long: {en: The longer leg, he: השוק הארוכה}
  default: short

b_leg:
  clause: 3.10.3(2)
  title: {en: Length of the bolted leg, he: אורך השוק המחוברת}
  unit: mm
  cases:
    - when: profile.h > profile.b and bolted_leg == long
      formula: profile.h
    - formula: profile.b
  examples:
    - {given: {section: L 120x80x8, bolted_leg: long}, expect: 120 mm}
    - {given: {section: L 100x100x10}, expect: 100 mm}

hole_in_leg:
  clause: 3.10.3
  title: {en: The hole is in the leg of the angle, he: החור נמצא בשוק הזוויתן}
  require:
    condition: not given(section) or profile.shape != angle or e_2 + d_0 / 2 < b_leg - profile.t
    blame: e_2
    message:
      en: The hole is outside the flat of the leg. The distance e_2 runs from the toe of the angle
      he: החור נמצא מחוץ לחלק השטוח של השוק. המרחק e_2 נמדד מקצה השוק
  examples:
    - {given: {section: L 100x100x10, bolt: M20, e_2: 85 mm}, expect: no}
    - {given: {section: L 100x100x10, bolt: M20, e_2: 79 mm}, expect: no}
    - {given: {section: L 100x100x10, bolt: M20, e_2: 78.5 mm}, expect: yes}

bolted:
  clause: 3.10.1
  title: {en: The part has bolt holes, he: ברכיב יש חורי ברגים}
  input: yes/no
  default: yes

holes_agree:
  clause: 3.10.1
  title: {en: A part with no holes has no bolts, he: ברכיב ללא חורים אין ברגים}
  require:
    condition: >-
      bolted or not (given(n_1) or given(n_2) or given(d_0) or given(A_net) or given(A_v_net) or given(A_nt)
      or given(A_nv))
    blame: bolted
    message:
      en: Holes or net areas are given for a part that is not bolted
      he: נמסרו חורים או שטחי נטו לרכיב שאין בו ברגים
  examples:
    - {given: {bolted: no, n_1: 2}, expect: no}

d_hole:
  clause: 3.10.1
  title: {en: Width deducted for a hole, he: הרוחב המנוכה בגלל חור}
  unit: mm
  range: {above: 0 mm}
  cases:
    - when: hole in [normal, oversize] and not countersunk
      formula: d_0
    - out_of_scope:
        en: Net areas are derived only for plain round holes. Give the net areas for slotted or countersunk holes.
        he: שטחי הנטו מחושבים רק לחורים עגולים פשוטים. לחורים מוארכים או משוקעים יש למסור את שטחי הנטו.
  examples:
    - {given: {bolt: M20}, expect: 22 mm}
    - {given: {bolt: M20, hole: long_slot_across}, expect: out_of_scope}

A_gross:
  clause: EN 1993-1-1 6.2.2.1
  title: {en: Gross area across the axial force, he: שטח החתך המלא בניצב לכוח הצירי}
  unit: mm2
  range: {above: 0 mm2}
  cases:
    - when: part == plate
      formula: b_p * t_p
    - formula: profile.A
  usual: {min: 100 mm2, max: 100000 mm2}
  contradicted_by:
    - when: (given(b_p) or given(section)) and A_gross > 1.01 * (b_p * t_p if part == plate else profile.A)
      reason:
        en: The width or the section that was given has less than this area.
        he: לרוחב או לפרופיל שנמסרו יש שטח קטן מזה.
  examples:
    - {given: {b_p: 200 mm, t_p: 10 mm}, expect: 2000 mm2}
    - given: {section: L 150x150x15}
      expect: 43 cm2
      tolerance: 0.5%
      source: Steel Buildings in Europe, Single-storey Part 5, 4.1.3

A_net:
  clause: EN 1993-1-1 6.2.2.2
  title: {en: Net area across the axial force, he: שטח החתך נטו בניצב לכוח הצירי}
  unit: mm2
  range: {above: 0 mm2}
  basis: supplementary
  reference: EN 1993-1-1:2005
  applies: bolted
  scope:
    - requires: A_gross > n_2 * d_hole * t_p
      reason: {en: The holes take up the whole width of the part., he: החורים תופסים את כל רוחב הרכיב.}
  cases:
    - when: part == angle and given(section) and profile.h > b_leg
      formula: A_gross - (profile.h - b_leg) * t_p - n_2 * d_hole * t_p
      clause: 3.10.3(2)
      note:
        en: An unequal angle bolted by its shorter leg counts as an equal angle with that leg.
        he: זוויתן שונה שוקיים המחובר בשוק הקצרה נחשב זוויתן שווה שוקיים בעל אותה שוק.
    - formula: A_gross - n_2 * d_hole * t_p
  usual: {min: 100 mm2, max: 100000 mm2}
  same_as: [is1225-1-1/A_net]
  contradicted_by:
    - when: A_net > 1.01 * by_pattern.A_net
      reason: {en: The holes that were given leave less than this area., he: החורים שנמסרו מותירים שטח קטן מזה.}
  examples:
    - given: {A_gross: 2270 mm2, t_p: 12 mm, d_0: 22 mm}
      expect: 2006 mm2
      source: Steel Buildings in Europe, Multi-storey Part 4, example A.6
    - {given: {section: L 120x80x8, A_gross: 1550 mm2, t_p: 8 mm, d_0: 22 mm}, expect: 1054 mm2}
    - {given: {A_gross: 260 mm2, t_p: 12 mm, d_0: 22 mm}, expect: out_of_scope}
    - {given: {A_gross: 270 mm2, t_p: 12 mm, d_0: 22 mm}, expect: 6 mm2}

by_pattern:
  clause: 3.10.1
  title: {en: By the bolt pattern, he: לפי מערך הברגים}
  context:
    with: {n_1: n_1, h_p: h_p, A_gross: A_gross}

net_within_gross:
  clause: EN 1993-1-1 6.2.2.2
  title: {en: The net area is within the gross area, he: שטח הנטו אינו עולה על השטח המלא}
  require:
    condition: not given(A_net) or A_net <= A_gross
    blame: A_net
    message: {en: The net area is larger than the gross area, he: שטח הנטו גדול מהשטח המלא}
  examples:
    - {given: {b_p: 100 mm, t_p: 10 mm, A_net: 1200 mm2}, expect: no}

N_pl_Rd:
  clause: EN 1993-1-1 6.2.3
  title: {en: Yield resistance of the gross section, he: תסבולת הכניעה של החתך המלא}
  unit: kN
  range: {above: 0 kN}
  formula: A_gross * f_y / gamma_M0
  same_as: [is1225-1-1/N_pl_Rd]
  examples:
    - {given: {b_p: 200 mm, t_p: 10 mm, grade: S275, gamma_M1: 1.1}, expect: 550 kN}

beta_angle:
  clause: Table 3.8
  title: {en: Reduction for an angle bolted by one leg, he: מקדם הקטנה לזוויתן המחובר בשוק אחת}
  symbol: β_2,3
  range: {above: 0, max: 1}
  basis: supplementary
  reference: EN 1993-1-8:2005
  table:
    number: 3.8
    rows_by: n_1 > 2
    columns_by: p_1 / d_0
    columns: [2.5, 5.0]
    interpolate: columns
    beyond: constant
    rows:
      no: [0.4, 0.7]
      yes: [0.5, 0.7]
  jump:
    en: Table 3.8 has one row for two bolts and one for more.
    he: בטבלה 3.8 יש שורה לשני ברגים ושורה לשלושה ויותר.
  examples:
    - given: {n_1: 3, p_1: 80 mm, d_0: 22 mm}
      expect: 0.59
      absolute: 0.002
      source: Steel Buildings in Europe, Multi-storey Part 4, example A.6
    - {given: {n_1: 3, p_1: 70 mm, d_0: 22 mm}, expect: 0.55455}
    - {given: {n_1: 2, p_1: 50 mm, d_0: 22 mm}, expect: 0.4}
    - {given: {n_1: 2, p_1: 120 mm, d_0: 22 mm}, expect: 0.7}
    - {given: {n_1: 2, p_1: 82.5 mm, d_0: 22 mm}, expect: 0.55}
    - {given: {n_1: 3, p_1: 55 mm, d_0: 22 mm}, expect: 0.5}
    - {given: {n_1: 3, p_1: 110 mm, d_0: 22 mm}, expect: 0.7}

N_u_Rd:
  clause: 3.10.3, EN 1993-1-1 6.2.3
  title: {en: Ultimate resistance of the net section, he: תסבולת הקריעה של החתך נטו}
  unit: kN
  range: {above: 0 kN}
  basis: supplementary
  reference: EN 1993-1-1:2005 and EN 1993-1-8:2005
  applies: bolted
  cases:
    - when: part == plate
      formula: 0.9 * A_net * f_u / gamma_M2_net
      clause: EN 1993-1-1 6.2.3
    - when: n_2 > 1
      out_of_scope:
        en: Clause 3.10.3 covers an angle with a single line of bolts.
        he: סעיף 3.10.3 חל על זוויתן בעל טור ברגים אחד.
    - when: n_1 == 1
      formula: min(2.0 * (e_2 - 0.5 * d_hole) * t_p, 0.9 * A_net) * f_u / gamma_M2_net
      clause: 3.10.3
      equation: 3.11
    - formula: beta_angle * A_net * f_u / gamma_M2_net
      clause: 3.10.3
      note:
        en: For an unequal angle bolted by its shorter leg, the area must be that of an equal angle with that leg.
        he: בזוויתן שונה שוקיים המחובר בשוק הקצרה, השטח חייב להיות של זוויתן שווה שוקיים בעל אותה שוק.
  jump: {en: Clause 3.10.3 has its own formula for one bolt., he: בסעיף 3.10.3 יש נוסחה נפרדת לבורג יחיד.}
  same_as: [is1225-1-1/N_u_Rd]
  examples:
    - given: {part: angle, A_gross: 2270 mm2, t_p: 12 mm, n_1: 3, d_0: 22 mm, p_1: 80 mm, f_u: 430 MPa}
      expect: 407 kN
      tolerance: 0.5%
      source: Steel Buildings in Europe, Multi-storey Part 4, example A.6
    - {given: {b_p: 200 mm, t_p: 10 mm, grade: S275, bolt: M20, n_2: 2}, expect: 482.976 kN}
    - {given: {part: angle, A_gross: 940 mm2, t_p: 7 mm, grade: S235, bolt: M16, n_1: 1, e_2: 30 mm}, expect: 84.672 kN}
    - {given: {part: angle, n_2: 2}, expect: out_of_scope}
    - {given: {part: angle, A_gross: 500 mm2, t_p: 7 mm, grade: S235, bolt: M16, n_1: 1, e_2: 40 mm}, expect: 96.941 kN}

N_net_Rd:
  clause: EN 1993-1-1 6.2.3(4)
  title: {en: Yield resistance of the net section, he: תסבולת הכניעה של החתך נטו}
  unit: kN
  range: {above: 0 kN}
  basis: supplementary
  reference: EN 1993-1-1:2005
  applies: bolted
  formula: A_net * f_y / gamma_M0
  same_as: [is1225-1-1/N_net_Rd]
  examples:
    - given: {A_net: 4707 mm2, f_y: 355 MPa}
      expect: 1671 kN
      source: Steel Buildings in Europe, Single-storey Part 5, Appendix A

N_t_Rd:
  clause: EN 1993-1-1 6.2.3
  title: {en: Tension resistance of the section, he: תסבולת החתך במתיחה}
  unit: kN
  range: {above: 0 kN}
  formula: N_pl_Rd
  limits:
    - {at_most: N_u_Rd, when: bolted}
    - {at_most: N_net_Rd, when: bolted and category == C, clause: Table 3.2}
  same_as: [is1225-1-1/N_t_Rd]
  examples:
    - {given: {b_p: 200 mm, t_p: 10 mm, grade: S235, bolted: no}, expect: 470 kN}
    - {given: {b_p: 200 mm, t_p: 10 mm, grade: S235, bolt: M20, n_2: 2}, expect: 404.352 kN}
    - {given: {b_p: 200 mm, t_p: 10 mm, grade: S235, bolt: M20, n_2: 2, category: C}, expect: 366.6 kN}

L_cr:
  clause: EN 1993-1-1 6.3.1.3
  title: {en: Buckling length of the plate, he: אורך הקריסה של הפח}
  input: number
  unit: mm
  range: {above: 0 mm}
  usual: {min: 20 mm, max: 2000 mm}

L_strut:
  clause: Table 3.3
  title: {en: Governing buckling length, he: אורך הקריסה הקובע}
  unit: mm
  range: {above: 0 mm}
  basis: supplementary
  reference: EN 1993-1-8:2005
  formula: L_cr
  limits:
    - {at_least: 0.6 * p_1, when: given(p_1)}
  examples:
    - {given: {L_cr: 50 mm, p_1: 100 mm}, expect: 60 mm}

b_spread:
  clause: EN 1993-1-1 6.3.1
  title: {en: Spread of the force to each side of the bolts, he: התפשטות הכוח לכל צד של הברגים}
  unit: mm
  basis: interpreted
  reason:
    en: >-
      The standard gives no width for a gusset. The force spreads at 30° from the first row to the last (Whitmore's
      section), and a short pattern is allowed two hole diameters.
    he: >-
      התקן אינו נותן רוחב לפח צומת. הכוח מתפשט בזווית 30° מהשורה הראשונה עד האחרונה (חתך Whitmore), ולמערך קצר
      נלקחים שני קוטרי חור.
  formula: max(L_1 * tan(30 deg), 2 * d_0)
  examples:
    - {given: {bolt: M20, L_1: 140 mm}, expect: 80.829 mm}
    - {given: {bolt: M20, n_1: 1}, expect: 44 mm}

b_load:
  clause: EN 1993-1-1 6.3.1
  title: {en: Width over which the force has spread, he: הרוחב שעל פניו התפשט הכוח}
  input: number
  unit: mm
  range: {above: 0 mm}
  usual: {min: 30 mm, max: 2000 mm}

b_eff:
  clause: EN 1993-1-1 6.3.1
  title: {en: Width of the plate that carries the force, he: רוחב הפח הנושא את הכוח}
  unit: mm
  range: {above: 0 mm}
  cases:
    - when: known(b_load)
      formula: min(b_load, b_p)
    - when: bolted and known(b_spread) and known(e_2)
      formula: L_2 + min(b_spread, e_2) + min(b_spread, b_p - e_2 - L_2)
    - when: bolted and known(b_spread)
      formula: min(L_2 + 2 * b_spread, b_p)
    - formula: b_p
      warning:
        en: >-
          No bolt pattern is given, so the whole width b_p is taken to carry the force. For a gusset wider than the
          member that loads it, give b_load.
        he: >-
          לא נמסר מערך ברגים, ולכן כל הרוחב b_p נחשב נושא את הכוח. בפח צומת הרחב מהרכיב המעמיס אותו יש למסור את
          b_load.
  examples:
    - {given: {b_p: 500 mm, b_load: 180 mm}, expect: 180 mm}
    - {given: {b_p: 500 mm, bolt: M20, n_1: 3, p_1: 70 mm, n_2: 2, p_2: 60 mm, e_2: 40 mm}, expect: 180.83 mm}
    - {given: {b_p: 500 mm, bolt: M20, n_1: 3, p_1: 70 mm, n_2: 2, p_2: 60 mm}, expect: 221.66 mm}
    - {given: {b_p: 500 mm, bolted: no}, expect: 500 mm}

strut:
  clause: EN 1993-1-1 6.3.1
  title: {en: The plate as a solid strut, he: הפח כמוט לחוץ בעל חתך מלא}
  context:
    standard: is1225-1-1
    with:
      A: b_eff * t_p
      I_z: b_eff * t_p * min(b_eff, t_p)^2 / 12
      L_cr_z: L_strut
      section_class: 3
      curve_z: '"c"'
      f_y: f_y
      gamma_M1: gamma_M1

N_b_Rd:
  clause: EN 1993-1-1 6.3.1
  title: {en: Buckling resistance of the plate, he: תסבולת הפח בקריסה}
  unit: kN
  range: {above: 0 kN}
  basis: interpreted
  reason:
    en: The design card cites 6.3.2, which is lateral-torsional buckling. Compression is 6.3.1, with curve c of Table 6.2.
    he: כרטיס התכן מפנה לסעיף 6.3.2, שעניינו קריסה צידית בפיתול. לחיצה נבדקת לפי סעיף 6.3.1, בעקום c שבטבלה 6.2.
  scope:
    - requires: part == plate
      reason:
        en: Check an angle in compression as a member, by part 1.1.
        he: זוויתן לחוץ יש לבדוק כרכיב, לפי חלק 1.1.
  formula: strut.N_b_z_Rd
  note:
    en: The force acts in the middle plane of the plate. The eccentricity of a single lap is not included.
    he: הכוח פועל במישור האמצעי של הפח. האקסצנטריות של חפייה יחידה אינה כלולה.
  examples:
    - {given: {b_p: 200 mm, t_p: 10 mm, grade: S235, L_cr: 271.11 mm}, expect: 253.77 kN}
    - {given: {part: angle}, expect: out_of_scope}

u_gross:
  clause: EN 1993-1-1 6.2.3, 6.2.4
  title: {en: Gross section under axial force, he: החתך המלא בכוח צירי}
  applies: axial_counts
  check: {demand: abs(N_Ed), capacity: N_pl_Rd}
  examples:
    - {given: {b_p: 200 mm, t_p: 10 mm, grade: S275, N_Ed: -440 kN}, expect: 0.8}

u_spread:
  clause: EN 1993-1-1 6.2.3
  title: {en: Yield of the width that carries the force, he: כניעת הרוחב הנושא את הכוח}
  applies: axial_counts and known(b_load)
  check: {demand: abs(N_Ed), capacity: b_eff * t_p * f_y / gamma_M0}
  examples:
    - {given: {b_p: 500 mm, b_load: 200 mm, t_p: 10 mm, grade: S275, N_Ed: -440 kN}, expect: 0.8}

u_net:
  clause: 3.10.3, EN 1993-1-1 6.2.3
  title: {en: Net section in tension, he: החתך נטו במתיחה}
  applies: N_Ed < 0 and axial_counts and bolted
  check: {demand: abs(N_Ed), capacity: N_u_Rd}
  examples:
    - {given: {b_p: 200 mm, t_p: 10 mm, grade: S275, bolt: M20, n_2: 2, N_Ed: -500 kN}, expect: 1.03525}

u_net_yield:
  clause: Table 3.2, EN 1993-1-1 6.2.4(3)
  title: {en: Yield of the net section, he: כניעת החתך נטו}
  applies: axial_counts and bolted and ((N_Ed < 0 and category == C) or (N_Ed > 0 and hole_type != normal))
  check: {demand: abs(N_Ed), capacity: N_net_Rd}
  note:
    en: This applies to category C in tension, and to oversize or slotted holes in compression.
    he: בדיקה זו חלה על קטגוריה C במתיחה, ועל חורים מוגדלים או מוארכים בלחיצה.
  examples:
    - {given: {A_net: 1000 mm2, f_y: 235 MPa, category: C, N_Ed: -188 kN}, expect: 0.8}
    - {given: {A_net: 1000 mm2, f_y: 235 MPa, hole: oversize, N_Ed: 188 kN}, expect: 0.8}
    - {given: {N_Ed: 188 kN}, expect: not_applicable}

# The other checks take the modes one by one, and would pass over a value given for their minimum.
u_given_tension:
  clause: EN 1993-1-1 6.2.3
  title: {en: Tension on the given resistance, he: מתיחה לפי התסבולת שנמסרה}
  applies: given(N_t_Rd) and N_Ed < 0
  check: {demand: abs(N_Ed), capacity: N_t_Rd}
  examples:
    - {given: {N_t_Rd: 100 kN, N_Ed: -120 kN}, expect: 1.2}

u_buckling:
  clause: EN 1993-1-1 6.3.1
  title: {en: Buckling of the plate, he: קריסת הפח}
  applies: N_Ed > 0 and axial_counts
  check: {demand: N_Ed, capacity: N_b_Rd}
  examples:
    - {given: {b_p: 200 mm, t_p: 10 mm, grade: S235, L_cr: 271.11 mm, N_Ed: 300 kN}, expect: fail}
