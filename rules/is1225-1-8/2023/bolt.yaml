# The checks on one bolt: Tables 3.2 and 3.4.
common: {under: bolt_heading}

F_v_Ed:
  clause: Table 3.2
  title:
    en: Shear force on the bolt, over all its planes
    he: כוח הגזירה בבורג, בכל מישורי הגזירה יחד
  input: number
  unit: kN
  range: {min: 0 kN}
  default: 0
  under: forces_heading
  usual: {min: 0 kN, max: 1000 kN}
  to_confirm: {en: A force that is not given is taken as zero., he: כוח שלא נמסר נלקח כאפס.}

F_t_Ed:
  clause: Table 3.2
  title:
    en: Tension in the bolt, prying included
    he: כוח המתיחה בבורג, כולל כוח המנוף
  input: number
  unit: kN
  range: {min: 0 kN}
  default: 0
  under: forces_heading
  usual: {min: 0 kN, max: 600 kN}
  to_confirm: {en: A force that is not given is taken as zero., he: כוח שלא נמסר נלקח כאפס.}

F_v_Ed_ser:
  clause: Table 3.2
  title: {en: Shear force on the bolt in service, he: כוח הגזירה בבורג במצב שירות}
  input: number
  unit: kN
  range: {min: 0 kN}
  default: F_v_Ed
  under: forces_heading
  usual: {min: 0 kN, max: 1000 kN}

F_t_Ed_ser:
  clause: 3.9.2
  title: {en: Tension in the bolt in service, he: כוח המתיחה בבורג במצב שירות}
  input: number
  unit: kN
  range: {min: 0 kN}
  default: F_t_Ed
  under: forces_heading
  usual: {min: 0 kN, max: 600 kN}

ultimate_shear_given:
  clause: Table 3.2
  title: {en: The design shear covers the service shear, he: כוח הגזירה לתכן אינו קטן מכוח השירות}
  require:
    condition: not given(F_v_Ed_ser) or (F_v_Ed_ser <= F_v_Ed and given(category))
    blame: F_v_Ed_ser
    message:
      en: A service shear needs the category, and a design shear F_v_Ed that is at least as large
      he: עם כוח גזירה במצב שירות יש למסור את הקטגוריה ואת כוח הגזירה לתכן F_v_Ed, שאינו קטן ממנו
  examples:
    - {given: {F_v_Ed_ser: 40 kN, category: B}, expect: no}
    - {given: {F_v_Ed_ser: 40 kN, F_v_Ed: 60 kN}, expect: no}
    - {given: {F_v_Ed_ser: 40 kN, F_v_Ed: 60 kN, category: B}, expect: yes}

ultimate_tension_given:
  clause: Table 3.2
  title: {en: The design tension covers the service tension, he: כוח המתיחה לתכן אינו קטן מכוח השירות}
  require:
    condition: not given(F_t_Ed_ser) or F_v_Ed + F_t_Ed == 0 or F_t_Ed_ser <= F_t_Ed
    blame: F_t_Ed_ser
    message:
      en: A service tension needs a design tension F_t_Ed that is at least as large
      he: עם כוח מתיחה במצב שירות יש למסור את כוח המתיחה לתכן F_t_Ed, שאינו קטן ממנו
  examples:
    - {given: {F_t_Ed_ser: 40 kN, F_v_Ed: 10 kN}, expect: no}

u_shear:
  clause: Table 3.2
  title: {en: Bolt in shear, he: הבורג בגזירה}
  applies: F_v_Ed > 0
  check: {demand: F_v_Ed, capacity: shear_planes * F_v_Rd}
  examples:
    - {given: {bolt: M20, bolt_grade: 8.8, n_1: 1, shear_planes: 2, F_v_Ed: 150 kN}, expect: 0.79719}

u_bearing:
  clause: Table 3.2
  title: {en: Bearing on the connected part, he: מעיכה ברכיב המחובר}
  applies: F_v_Ed > 0
  check: {demand: F_v_Ed, capacity: F_b_Rd}
  examples:
    - {given: {F_b_Rd: 96.5 kN, F_v_Ed: 100 kN}, expect: fail}

# The outer parts share the force, so together they act as one part of their total thickness.
outer_ply:
  clause: Table 3.4
  title: {en: The outer parts, he: הרכיבים החיצוניים}
  context:
    with:
      t_b: min(shear_planes, 2) * t_outer - (t_p - t_b)

u_outer_bearing:
  clause: Table 3.2
  title: {en: Bearing on the outer part, he: מעיכה ברכיב החיצוני}
  applies: F_v_Ed > 0 and given(t_outer)
  scope:
    - requires: min(shear_planes, 2) * t_outer > t_p - t_b
      reason:
        en: The countersink leaves no thickness of the outer part in bearing.
        he: השיקוע אינו מותיר ברכיב החיצוני עובי הפועל במעיכה.
  check: {demand: F_v_Ed, capacity: outer_ply.F_b_Rd}
  note:
    en: The outer part takes the steel and the distances of the part t_p.
    he: לרכיב החיצוני נלקחים הפלדה והמרחקים של הרכיב שעוביו t_p.
  examples:
    - given: {bolt: M20, bolt_grade: 8.8, grade: S275, t_p: 20 mm, t_outer: 5 mm, n_1: 2, e_1: 40 mm, p_1: 70 mm,
              e_2: 40 mm, F_v_Ed: 80 kN}
      expect: 1.53488
    - given: {bolt: M20, bolt_grade: 8.8, grade: S275, t_p: 20 mm, t_outer: 5 mm, n_1: 2, e_1: 40 mm, p_1: 70 mm,
              e_2: 40 mm, F_v_Ed: 80 kN, shear_planes: 3}
      expect: 0.76744
    # Model-computed: the countersink takes 5 mm. With 0.2 mm left, the first ratio is 25 times as high.
    - given: {bolt: M20, bolt_grade: 8.8, grade: S275, t_p: 20 mm, t_outer: 5.2 mm, n_1: 2, e_1: 40 mm, p_1: 70 mm,
              e_2: 40 mm, F_v_Ed: 80 kN, countersunk: yes}
      expect: 38.372
    - given: {bolt: M20, bolt_grade: 8.8, grade: S275, t_p: 20 mm, t_outer: 4.8 mm, n_1: 2, e_1: 40 mm, p_1: 70 mm,
              e_2: 40 mm, F_v_Ed: 80 kN, countersunk: yes}
      expect: out_of_scope

u_tension:
  clause: Table 3.2
  title: {en: Bolt in tension, he: הבורג במתיחה}
  applies: F_t_Ed > 0
  check: {demand: F_t_Ed, capacity: F_t_Rd}
  examples:
    - {given: {bolt: M20, bolt_grade: 8.8, F_t_Ed: 160 kN}, expect: 1.13379}

u_punching:
  clause: Table 3.2
  title: {en: Punching under the head or nut, he: גזירה בחדירה מתחת לראש או לאום}
  applies: F_t_Ed > 0
  check: {demand: F_t_Ed, capacity: B_p_Rd}
  examples:
    - {given: {bolt: M20, grade: S235, t_p: 6 mm, F_t_Ed: 110 kN}, expect: 1.07296}

shear_tension_sum:
  clause: Table 3.4
  title: {en: Interaction of shear and tension, he: יחס ההשפעה המשולבת של גזירה ומתיחה}
  symbol: η_vt
  basis: interpreted
  reason:
    en: >-
      The design card gives this as the only condition and omits the brackets. The whole of 1.4 F_t,Rd divides, and
      F_t,Ed must also stay within F_t,Rd.
    he: >-
      כרטיס התכן מציג זאת כתנאי היחיד ומשמיט את הסוגריים. המכנה הוא כל המכפלה 1.4 F_t,Rd, ובנוסף F_t,Ed אינו רשאי
      לעלות על F_t,Rd.
  formula: F_v_Ed / (shear_planes * F_v_Rd) + F_t_Ed / (1.4 * F_t_Rd)
  examples:
    - {given: {bolt: M20, bolt_grade: 8.8, n_1: 1, F_t_Ed: 160 kN, F_v_Ed: 3 kN}, expect: 0.84174}

u_shear_tension:
  clause: Table 3.4
  title: {en: Bolt in shear with tension, he: הבורג בגזירה ובמתיחה יחד}
  applies: F_v_Ed > 0 and F_t_Ed > 0
  check: {demand: shear_tension_sum}
  examples:
    - given: {bolt: M20, bolt_grade: 8.8, n_1: 1, F_t_Ed: 112.8 kN, F_v_Ed: 3.7 kN}
      expect: 0.61
      absolute: 0.005
      source: IDEA StatiCa Connection report of a splice (program output, not a vetted example)

u_slip:
  clause: Table 3.2
  title: {en: Slip at the ultimate limit state, he: החלקה במצב גבולי של הרס}
  applies: F_v_Ed > 0 and category == C
  check: {demand: F_v_Ed, capacity: F_s_Rd}
  examples:
    - {given: {bolt: M20, bolt_grade: 8.8, mu: 0.5, F_v_Ed: 60 kN}, expect: 1.09329}
    - {given: {bolt: M20, bolt_grade: 8.8, mu: 0.5, F_v_Ed: 1 kN, F_t_Ed: 200 kN}, expect: fail}

u_slip_ser:
  clause: Table 3.2
  title: {en: Slip in service, he: החלקה במצב גבולי של שירות}
  applies: F_v_Ed > 0 and category == B
  check: {demand: F_v_Ed_ser, capacity: F_s_Rd_ser}
  examples:
    - {given: {bolt: M20, bolt_grade: 8.8, category: B, mu: 0.5, F_v_Ed: 80 kN, F_v_Ed_ser: 55 kN}, expect: 0.88192}

least_spacing:
  clause: Table 3.3
  title: {en: Least distances and spacings, he: מרחקים ומרווחים מינימליים}
  applies: F_v_Ed > 0 or F_t_Ed > 0 or spacing_broken
  check: {condition: spacing_met}
  under: detailing_heading
  examples:
    - {given: {bolt: M20, e_1: 20 mm}, expect: fail}
    - {given: {bolt: M20, n_1: 1, e_1: 40 mm, e_2: 40 mm}, expect: not_applicable}

greatest_spacing:
  clause: Table 3.3
  title: {en: Greatest distances and spacings, he: מרחקים ומרווחים מרביים}
  applies: spacing_limited and (F_v_Ed > 0 or F_t_Ed > 0 or spacing_excessive)
  check: {condition: spacing_within_max}
  under: detailing_heading
  jump:
    en: Table 3.3 limits distances from above, so a closer pattern can pass.
    he: טבלה 3.3 מגבילה את המרחקים מלמעלה, ולכן מערך צפוף יותר עשוי לעמוד בדרישה.
  examples:
    - {given: {exposure: exposed, t_p: 8 mm, n_1: 2, p_1: 120 mm}, expect: fail}

prying_included:
  clause: 3.11
  title: {en: Prying, he: פעולת מנוף}
  notice:
    when: F_t_Ed > 0
    text:
      en: Prying is not computed. The tension F_t_Ed is taken to include it.
      he: כוח המנוף אינו מחושב. ההנחה היא שכוח המתיחה F_t_Ed כולל אותו.
  examples:
    - {given: {F_t_Ed: 10 kN}, expect: yes}

net_section_apart:
  clause: Table 3.2
  title: {en: The connected part, he: הרכיב המחובר}
  notice:
    text:
      en: >-
        Bearing is checked on the part t_p alone: repeat it for any other part that may be weaker. Check sections and
        block tearing with the plate calculation.
      he: >-
        המעיכה נבדקת רק ברכיב שעוביו t_p, ויש לחזור עליה בכל רכיב אחר העלול להיות חלש יותר. את החתכים ואת הגזירה
        בגוש יש לבדוק בחישוב הפח.
