# Gross properties from nominal dimensions. They depend on the section alone.
# A fillet of radius r has the area 0.2146 r^2, with its centroid 0.2234 r from the corner.

common:
  basis: supplementary
  reference: Geometry
  under: section_heading

h_w:
  clause: 6.2.6(3)
  title: {en: Depth of the web between the flanges, he: גובה הדופן בין האגפים}
  unit: mm
  cases:
    - when: shape == rhs
      formula: h - 2 * t
    - formula: h - 2 * t_f
  examples:
    - {given: {section: IPE 400}, expect: 373 mm}
    - {given: {section: RHS 200x100x8}, expect: 184 mm}

r_o:
  clause: 6.2.2.1
  title: {en: Outer corner radius, he: רדיוס הפינה החיצוני}
  unit: mm
  range: {min: 0 mm}
  cases:
    - when: finish_used == hot
      formula: 1.5 * t
    - when: t <= 6 mm
      formula: 2 * t
    - when: t <= 10 mm
      formula: 2.5 * t
    - formula: 3 * t
  jump:
    en: The corner radius of a cold-formed section is set by bands of thickness.
    he: רדיוס הפינה בפרופיל מעוצב בקור נקבע לפי תחומי עובי.
  examples:
    - {given: {finish: hot, t: 8 mm}, expect: {r_o: 12 mm, r_i: 8 mm}}
    - {given: {finish: cold, t: 6 mm}, expect: {r_o: 12 mm, r_i: 6 mm}}
    - {given: {finish: cold, t: 10 mm}, expect: {r_o: 25 mm, r_i: 15 mm}}
    - {given: {finish: cold, t: 12 mm}, expect: {r_o: 36 mm, r_i: 24 mm}}
    # Model-computed, near each threshold.
    - {given: {shape: rhs, t: 5.8 mm, finish: cold}, expect: 11.6 mm}
    - {given: {shape: rhs, t: 6.1 mm, finish: cold}, expect: 15.25 mm}
    - {given: {shape: rhs, t: 10.3 mm, finish: cold}, expect: 30.9 mm}

r_i:
  clause: 6.2.2.1
  title: {en: Inner corner radius, he: רדיוס הפינה הפנימי}
  unit: mm
  range: {min: 0 mm}
  cases:
    - when: finish_used == hot
      formula: t
    - formula: r_o - t
  examples:
    # Model-computed, near each threshold.
    - {given: {section: SHS 350x350x10, finish: hot}, expect: {r_o: 15 mm, r_i: 10 mm}}

A:
  clause: 6.2.2.1
  title: {en: Area, he: שטח החתך}
  unit: mm2
  range: {above: 0 mm2}
  listed_in: section
  cases:
    - when: shape == rolled_i
      formula: 2 * b * t_f + h_w * t_w + (4 - pi) * r^2
    - when: shape == welded_i
      formula: 2 * b * t_f + h_w * t_w
    - when: shape == channel
      formula: 2 * b * t_f + h_w * t_w + (2 - pi / 2) * r^2
    - when: shape == angle
      formula: t * (h_leg + b - t) + (1 - pi / 4) * (r^2 - 2 * r_toe^2)
    - when: shape == rhs
      formula: 2 * t * (b + h - 2 * t) - (4 - pi) * (r_o^2 - r_i^2)
    - when: shape == round_bar
      formula: pi * d^2 / 4
    - when: shape == flat_bar
      formula: b * h
    - formula: pi * t * (d - t)
  examples:
    - {given: {section: he300b}, expect: 149.1 cm2}
    - given: {section: HEB 300}
      expect: {A: 149 cm2, I_y: 25170 cm4, I_z: 8560 cm4}
      tolerance: 1.5%
      source: Steel Buildings in Europe, Multi-storey Part 4, example A.5, https://infosteel.be/images/Steel-Buildings-in-Europe/MSB04/104
    - given: {section: RHS 200x100x16, finish: hot}
      expect: {A: 83.0 cm2, I_y: 3678 cm4, I_z: 1147 cm4, I_t: 2982 cm4}
      tolerance: 1.5%
      source: SDC Verifier benchmark of Designers' Guide example 6.9, https://sdcverifier.com/benchmarks/member-resistance-under-combined-major-axis-bending-and-axial-compression-eurocode-3-example-6-9/
    - given: {section: CHS 244.5x6.3, finish: cold}
      expect: {A: 47.1 cm2, I_y: 3350 cm4, W_el_y: 274 cm3, W_pl_y: 358 cm3, I_t: 6690 cm4}
      tolerance: 1.5%
      source: SCI P363 Blue Book (as quoted by others)
    - given: {section: L 150x150x15}
      expect: {A: 43 cm2, y_s: 4.25 cm, I_y: 898.1 cm4, I_v: 369 cm4}
      tolerance: 1.5%
      source: Steel Buildings in Europe, Single-storey Part 5, 4.1.3, https://infosteel.be/images/Steel-Buildings-in-Europe/SSB05/47
    - given: {shape: welded_i, h: 600 mm, b: 250 mm, t_w: 8 mm, t_f: 15 mm}
      expect: {A: 12060 mm2, I_y: 76527 cm4, I_z: 3908.7 cm4, W_el_y: 2550.9 cm3, W_el_z: 312.69 cm3,
        W_pl_y: 2843.6 cm3, W_pl_z: 477.87 cm3, I_t: 65.978 cm4, I_w: 3342000 cm6}
    - given: {section: HEA 200}
      expect: {A: 5383.2 mm2, I_y: 3692.2 cm4, I_z: 1335.5 cm4, W_el_y: 388.65 cm3, W_el_z: 133.55 cm3,
        W_pl_y: 429.49 cm3, W_pl_z: 203.82 cm3, i_y: 82.818 mm, i_z: 49.809 mm, mass: 42.258 kg/m}
    - given: {section: UPE 200}
      expect: {A: 2900.5 mm2, y_s: 25.599 mm, I_y: 1909.3 cm4, I_z: 187.3 cm4, W_el_y: 190.93 cm3, W_el_z: 34.429 cm3,
        W_pl_y: 220.09 cm3, W_pl_z: 62.197 cm3, I_t: 8.5741 cm4, I_w: 11565 cm6, y_0: 54.075 mm}
    - given: {section: L 100x100x10}
      expect: {A: 1915.5 mm2, y_s: 28.225 mm, I_y: 176.68 cm4, I_z: 176.68 cm4, I_u: 280.35 cm4, I_v: 73.005 cm4,
        W_el_y: 24.615 cm3, W_el_z: 24.615 cm3, I_t: 6.3333 cm4, I_w: 0 cm6, y_0: 32.844 mm}
    - given: {section: RHS 200x100x8, finish: cold}
      expect: {A: 4324.2 mm2, I_y: 2090.8 cm4, I_z: 705.35 cm4, W_el_y: 209.08 cm3, W_el_z: 141.07 cm3,
        W_pl_y: 267.26 cm3, W_pl_z: 164.65 cm3, I_t: 1810.7 cm4, I_w: 0 cm6}
    - given: {section: CHS 168.3x8}
      expect: {A: 4028.7 mm2, I_y: 1297.2 cm4, I_z: 1297.2 cm4, W_el_y: 154.15 cm3, W_el_z: 154.15 cm3,
        W_pl_y: 205.73 cm3, W_pl_z: 205.73 cm3, I_t: 2594.4 cm4}

mass:
  clause: 6.2.2.1
  title: {en: Mass per metre, he: מסה למטר אורך}
  unit: kg/m
  formula: 7850 kg/m3 * A

y_s:
  clause: 6.2.2.1
  title: {en: Distance from the back to the centroid, he: המרחק מגב הפרופיל למרכז הכובד}
  unit: mm
  range: {above: 0 mm}
  listed_in: section
  applies: shape in [channel, angle]
  cases:
    - when: shape == channel
      formula: (b^2 * t_f + h_w * t_w^2 / 2 + 0.4292 * r^2 * (t_w + 0.2234 * r)) / A
    - formula: >-
        (t * (b^2 + h_leg * t - t^2) / 2 + 0.2146 * r^2 * (t + 0.2234 * r)
        - 0.2146 * r_toe^2 * (b + t - 0.4468 * r_toe)) / A

z_s:
  clause: 6.2.2.1
  title: {en: Distance from the back of the shorter leg to the centroid, he: המרחק מגב השוק הקצרה למרכז הכובד}
  unit: mm
  range: {above: 0 mm}
  applies: shape == angle
  cases:
    - when: h_leg == b
      formula: y_s
    - formula: >-
        (t * (h^2 + b * t - t^2) / 2 + 0.2146 * r^2 * (t + 0.2234 * r)
        - 0.2146 * r_toe^2 * (h + t - 0.4468 * r_toe)) / A

I_y:
  clause: 6.2.2.1
  title: {en: Second moment of area about y, he: מומנט האינרציה סביב y}
  unit: cm4
  range: {above: 0 cm4}
  listed_in: section
  cases:
    - when: shape == rolled_i
      formula: (b * h^3 - (b - t_w) * h_w^3) / 12 + 0.03 * r^4 + 0.2146 * r^2 * (h_w - 0.4468 * r)^2
    - when: shape == welded_i
      formula: (b * h^3 - (b - t_w) * h_w^3) / 12
    - when: shape == channel
      formula: (b * h^3 - (b - t_w) * h_w^3) / 12 + 0.015 * r^4 + 0.1073 * r^2 * (h_w - 0.4468 * r)^2
    - when: shape == angle
      formula: >-
        t * (h_leg^3 + b * t^2 - t^3) / 3 + 0.0075 * r^4 + 0.2146 * r^2 * (t + 0.2234 * r)^2
        - 0.2146 * r_toe^2 * ((h_leg - 0.2234 * r_toe)^2 + (t - 0.2234 * r_toe)^2) - A * z_s^2
    - when: shape == rhs
      formula: >-
        (b * h^3 - (b - 2 * t) * h_w^3) / 12 - 0.03 * (r_o^4 - r_i^4)
        - 0.2146 * r_o^2 * (h - 0.4468 * r_o)^2 + 0.2146 * r_i^2 * (h_w - 0.4468 * r_i)^2
    - when: shape == round_bar
      formula: pi * d^4 / 64
    - when: shape == flat_bar
      formula: b * h^3 / 12
    - formula: pi * (d^4 - (d - 2 * t)^4) / 64
  examples:
    # Model-computed, near each threshold.
    - {given: {shape: angle, b: 160 mm, t: 38 mm, r: 58 mm, h: 190 mm}, expect: {z_s: 63.187 mm, I_y: 3602.5 cm4}}
    - given: {shape: channel, h: 520 mm, b: 250 mm, t_w: 23 mm, t_f: 11 mm, r: 94 mm}
      expect: {y_s: 47.53 mm, I_y: 79136 cm4}
    - {given: {shape: rolled_i, h: 600 mm, b: 470 mm, t_w: 55 mm, t_f: 69 mm, r: 170 mm}, expect: 599930 cm4}
    - {given: {section: CHS 219.1x5}, expect: 1927.9 cm4}
    - {given: {shape: welded_i, h: 330 mm, b: 330 mm, t_w: 4.3 mm, t_f: 5.7 mm}, expect: 11051 cm4}
    - {given: {shape: round_bar, d: 15 mm}, expect: 0.24849 cm4}
    - {given: {shape: flat_bar, b: 13 mm, h: 800 mm}, expect: 55467 cm4}

I_z:
  clause: 6.2.2.1
  title: {en: Second moment of area about z, he: מומנט האינרציה סביב z}
  unit: cm4
  range: {above: 0 cm4}
  listed_in: section
  cases:
    - when: shape == rolled_i
      formula: (2 * t_f * b^3 + h_w * t_w^3) / 12 + 0.03 * r^4 + 0.2146 * r^2 * (t_w + 0.4468 * r)^2
    - when: shape == welded_i
      formula: (2 * t_f * b^3 + h_w * t_w^3) / 12
    - when: shape == channel
      formula: (2 * t_f * b^3 + h_w * t_w^3) / 3 + 0.015 * r^4 + 0.4292 * r^2 * (t_w + 0.2234 * r)^2 - A * y_s^2
    - when: shape == rhs
      formula: >-
        (h * b^3 - h_w * (b - 2 * t)^3) / 12 - 0.03 * (r_o^4 - r_i^4)
        - 0.2146 * r_o^2 * (b - 0.4468 * r_o)^2 + 0.2146 * r_i^2 * (b - 2 * t - 0.4468 * r_i)^2
    - when: shape == angle and h_leg > b
      formula: >-
        t * (b^3 + h * t^2 - t^3) / 3 + 0.0075 * r^4 + 0.2146 * r^2 * (t + 0.2234 * r)^2
        - 0.2146 * r_toe^2 * ((b - 0.2234 * r_toe)^2 + (t - 0.2234 * r_toe)^2) - A * y_s^2
    - when: shape == flat_bar
      formula: h * b^3 / 12
    - formula: I_y
  examples:
    # Model-computed, near each threshold.
    - {given: {shape: angle, b: 110 mm, t: 22 mm, r: 39 mm, h: 210 mm}, expect: 506.97 cm4}
    - {given: {shape: rhs, h: 100 mm, b: 38 mm, t: 9.8 mm, finish: cold}, expect: {r_o: 24.5 mm, I_z: 31.826 cm4}}
    - {given: {shape: rolled_i, h: 490 mm, b: 190 mm, t_w: 8.6 mm, t_f: 6.1 mm, r: 53 mm}, expect: 786.5 cm4}

I_yz:
  clause: 6.2.2.1
  title: {en: Product moment of area of an angle, he: מכפלת האינרציה של הזוויתן}
  unit: cm4
  applies: shape == angle
  formula: >-
    t^2 * (h_leg^2 + b^2 - t^2) / 4 + 0.2146 * r^2 * (t + 0.2234 * r)^2 - 0.0044 * r^4
    - 0.2146 * r_toe^2 * (h_leg + b - 0.4468 * r_toe) * (t - 0.2234 * r_toe) - A * y_s * z_s
  examples:
    # Model-computed, near each threshold.
    - given: {shape: angle, b: 52 mm, t: 9.8 mm, r: 18 mm, r_toe: 9.8 mm}
      expect: {A: 951.47 mm2, y_s: 15.821 mm, z_s: 15.821 mm, I_yz: -11.336 cm4}

I_v:
  clause: 6.2.2.1
  title: {en: Second moment of area about the minor principal axis v, he: מומנט האינרציה סביב הציר הראשי החלש v}
  unit: cm4
  range: {above: 0 cm4}
  listed_in: section
  applies: shape == angle
  formula: (I_y + I_z) / 2 - sqrt((I_y - I_z)^2 / 4 + I_yz^2)

I_u:
  clause: 6.2.2.1
  title: {en: Second moment of area about the major principal axis u, he: מומנט האינרציה סביב הציר הראשי החזק u}
  unit: cm4
  range: {above: 0 cm4}
  applies: shape == angle
  formula: I_y + I_z - I_v

i_y:
  clause: 6.3.1.3
  title: {en: Radius of gyration about y, he: רדיוס האינרציה סביב y}
  unit: mm
  formula: sqrt(I_y / A)

i_z:
  clause: 6.3.1.3
  title: {en: Radius of gyration about z, he: רדיוס האינרציה סביב z}
  unit: mm
  formula: sqrt(I_z / A)

W_el_y:
  clause: 6.2.5(2)
  title: {en: Least elastic modulus about y, he: מודול החתך האלסטי המינימלי סביב y}
  unit: cm3
  range: {above: 0 cm3}
  listed_in: section
  cases:
    - when: shape in [chs, round_bar]
      formula: 2 * I_y / d
    - when: shape == angle
      formula: I_y / (h_leg - z_s)
    - formula: 2 * I_y / h

W_el_z:
  clause: 6.2.5(2)
  title: {en: Least elastic modulus about z, he: מודול החתך האלסטי המינימלי סביב z}
  unit: cm3
  range: {above: 0 cm3}
  listed_in: section
  cases:
    - when: shape in [chs, round_bar]
      formula: 2 * I_z / d
    - when: shape in [channel, angle]
      formula: I_z / max(b - y_s, y_s)
    - formula: 2 * I_z / b

W_min:
  clause: 6.2.5(2)
  title: {en: Least elastic modulus of an angle about any axis, he: מודול החתך האלסטי המינימלי של זוויתן סביב ציר כלשהו}
  unit: cm3
  range: {above: 0 cm3}
  applies: shape == angle
  # The three terms are the heel, the toe of the shorter leg and the toe of the longer leg.
  formula: >-
    (I_y * I_z - I_yz^2) / sqrt(max(
    (I_y * y_s - I_yz * z_s)^2 + (I_z * z_s - I_yz * y_s)^2,
    (I_y * (b - y_s) - I_yz * (t - z_s))^2 + (I_z * (t - z_s) - I_yz * (b - y_s))^2,
    (I_y * (t - y_s) - I_yz * (h_leg - z_s))^2 + (I_z * (h_leg - z_s) - I_yz * (t - y_s))^2))

W_pl_y:
  clause: 6.2.5(2)
  title: {en: Plastic modulus about y, he: מודול החתך הפלסטי סביב y}
  unit: cm3
  range: {above: 0 cm3}
  listed_in: section
  applies: shape != angle
  cases:
    - when: shape == rolled_i
      formula: b * t_f * (h - t_f) + t_w * h_w^2 / 4 + 0.4292 * r^2 * (h_w - 0.4468 * r)
    - when: shape == welded_i
      formula: b * t_f * (h - t_f) + t_w * h_w^2 / 4
    - when: shape == channel
      formula: b * t_f * (h - t_f) + t_w * h_w^2 / 4 + 0.2146 * r^2 * (h_w - 0.4468 * r)
    - when: shape == rhs
      formula: >-
        (b * h^2 - (b - 2 * t) * h_w^2) / 4
        - 0.4292 * r_o^2 * (h - 0.4468 * r_o) + 0.4292 * r_i^2 * (h_w - 0.4468 * r_i)
    - when: shape == round_bar
      formula: d^3 / 6
    - when: shape == flat_bar
      formula: b * h^2 / 4
    - formula: (d^3 - (d - 2 * t)^3) / 6
  examples:
    # Model-computed, near each threshold.
    - {given: {shape: round_bar, d: 15 mm}, expect: {A: 176.71 mm2, W_pl_y: 0.56248 cm3}}
    - given: {shape: channel, h: 1500 mm, b: 630 mm, t_w: 22 mm, t_f: 39 mm, r: 270 mm}
      expect: {I_z: 376830 cm4, W_pl_y: 67380 cm3}
    - {given: {shape: rolled_i, h: 600 mm, b: 450 mm, t_w: 50 mm, t_f: 98 mm, r: 170 mm}, expect: 28248 cm3}

W_pl_z:
  clause: 6.2.5(2)
  title: {en: Plastic modulus about z, he: מודול החתך הפלסטי סביב z}
  unit: cm3
  range: {above: 0 cm3}
  listed_in: section
  applies: shape != angle
  cases:
    - when: shape == rolled_i
      formula: t_f * b^2 / 2 + h_w * t_w^2 / 4 + 0.4292 * r^2 * (t_w + 0.4468 * r)
    - when: shape == welded_i
      formula: t_f * b^2 / 2 + h_w * t_w^2 / 4
    - when: shape == channel and 2 * h * t_w >= A
      formula: A * (y_s - A / (4 * h))
      note: {en: The plastic neutral axis is in the web., he: הציר הנייטרלי הפלסטי נמצא בדופן.}
    - when: shape == channel
      formula: A * (b - y_s - A / (8 * t_f))
      note: {en: The plastic neutral axis crosses the flanges., he: הציר הנייטרלי הפלסטי חוצה את האגפים.}
    - when: shape == rhs
      formula: >-
        (h * b^2 - h_w * (b - 2 * t)^2) / 4
        - 0.4292 * r_o^2 * (b - 0.4468 * r_o) + 0.4292 * r_i^2 * (b - 2 * t - 0.4468 * r_i)
    - when: shape == flat_bar
      formula: h * b^2 / 4
    - formula: W_pl_y
  jump:
    en: Where the axis of a channel crosses the fillets, its formula leaves them out, which errs on the safe side.
    he: כאשר הציר בפרופיל תעלה חוצה את ההעגלות, הנוסחה מזניחה אותן, והסטייה היא לצד הבטוח.
  examples:
    - given: {section: UPE 400}
      expect: {W_pl_z: 220.84 cm3}
    # Model-computed, near each threshold.
    - {given: {section: UPE 300}, expect: 136.71 cm3}
    - given: {shape: rolled_i, h: 870 mm, b: 640 mm, t_w: 72 mm, t_f: 64 mm, r: 180 mm}
      expect: {I_z: 301250 cm4, W_pl_z: 16189 cm3}
    - given: {section: SHS 100x100x12.5, finish: cold}
      expect: {r_o: 37.5 mm, I_y: 410.37 cm4, I_z: 410.37 cm4, W_pl_y: 111.41 cm3, W_pl_z: 111.41 cm3}
    - {given: {shape: channel, h: 630 mm, b: 180 mm, t_w: 9.3 mm, t_f: 19 mm, r: 6.4 mm}, expect: 578.4 cm3}

D_root:
  clause: 6.2.7
  title: {en: Diameter of the circle inscribed where web meets flange, he: קוטר המעגל החסום במפגש הדופן והאגף}
  unit: mm
  cases:
    - when: shape == channel
      formula: 2 * (3 * r + t_w + t_f - sqrt(2 * (2 * r + t_w) * (2 * r + t_f)))
    - formula: ((t_f + r)^2 + t_w * (r + t_w / 4)) / (2 * r + t_f)
  examples:
    # Model-computed, near each threshold.
    - {given: {section: HEM 180}, expect: 33.168 mm}

p_m:
  clause: 6.2.7
  title: {en: Perimeter of the mid-line of the wall, he: היקף קו האמצע של הדופן}
  unit: mm
  formula: 2 * (b + h - 2 * t) - (4 - pi) * (r_o + r_i)

A_m:
  clause: 6.2.7
  title: {en: Area inside the mid-line of the wall, he: השטח הכלוא בקו האמצע של הדופן}
  unit: mm2
  formula: (b - t) * (h - t) - (4 - pi) * (r_o + r_i)^2 / 4

I_t:
  clause: 6.2.7
  title: {en: Torsion constant, he: קבוע הפיתול}
  unit: cm4
  range: {above: 0 cm4}
  listed_in: section
  scope:
    - requires: shape not in [rolled_i, channel] or b > 0.63 * t_f
      reason:
        en: The flanges are too narrow for their thickness to count as plates. Give I_t.
        he: האגפים צרים מדי ביחס לעוביים ואינם נחשבים ללוחות. יש למסור את I_t.
  cases:
    - when: shape == rolled_i
      formula: >-
        (2 * (b - 0.63 * t_f) * t_f^3 + h_w * t_w^3) / 3
        + 2 * min(t_w / t_f, t_f / t_w) * (0.145 + 0.1 * r / max(t_f, t_w)) * D_root^4
    - when: shape == welded_i
      formula: (2 * b * t_f^3 + h_w * t_w^3) / 3
    - when: shape == channel
      formula: >-
        (2 * (b - 0.63 * t_f) * t_f^3 + h_w * t_w^3) / 3
        + 2 * min(t_w / t_f, t_f / t_w) * (0.07 + 0.076 * r / max(t_f, t_w)) * D_root^4
    - when: shape == angle
      formula: (h_leg + b - t) * t^3 / 3
    - when: shape == rhs
      formula: 4 * A_m^2 * t / p_m + p_m * t^3 / 3
    - when: shape == flat_bar
      formula: h * b^3 * (1 / 3 - 0.21 * b / h * (1 - (b / h)^4 / 12))
    - formula: 2 * I_y
  examples:
    - given: {section: IPE 500}
      expect: {I_z: 2141.7007 cm4, I_t: 89.287 cm4, I_w: 1249400 cm6, W_pl_y: 2194.261 cm3}
      tolerance: 1.5%
      source: BuildSoft Diamonds validation DS EC 06, https://support.buildsoft.eu/knowledge-base/ds-ec-06-buckling-and-lateral-torsional-buckling-method-1-of-an-h-section/
    # Model-computed, near each threshold.
    - {given: {shape: channel, h: 300 mm, b: 24.5 mm, t_w: 5 mm, t_f: 40 mm, r: 0 mm}, expect: out_of_scope}
    - {given: {shape: channel, h: 300 mm, b: 26 mm, t_w: 5 mm, t_f: 40 mm, r: 0 mm}, expect: 15.2675 cm4}
    - given: {shape: flat_bar, b: 37 mm, h: 41 mm}
      expect: {A: 1517 mm2, I_z: 17.306 cm4, W_pl_y: 15.549 cm3, W_pl_z: 14.032 cm3, I_t: 32.044 cm4}
    - given: {section: RHS 80x40x8, finish: cold}
      expect: {h_w: 64 mm, r_i: 12 mm, A: 1444.2 mm2, W_pl_z: 18.602 cm3, p_m: 180.53 mm, A_m: 2084.2 mm2,
        I_t: 80.082 cm4}
    - given: {shape: welded_i, h: 700 mm, b: 190 mm, t_w: 21 mm, t_f: 26 mm}
      expect: {A: 23488 mm2, I_z: 3022.2 cm4, W_pl_y: 5534.1 cm3, W_pl_z: 540.74 cm3, I_t: 422.67 cm4}
    - given: {section: CHS 273x12.5}
      expect: {A: 10230 mm2, I_z: 8696.9 cm4, W_el_y: 637.14 cm3, W_el_z: 637.14 cm3, W_pl_y: 848.87 cm3,
        W_pl_z: 848.87 cm3, I_t: 17394 cm4}

e_0:
  clause: 6.3.1.4
  title: {en: Distance from the middle of the web to the shear centre, he: המרחק מאמצע הדופן למרכז הגזירה}
  unit: mm
  formula: 3 * (b - t_w / 2)^2 * t_f / (6 * (b - t_w / 2) * t_f + (h - t_f) * t_w)

y_0:
  clause: 6.3.1.4
  title: {en: Distance from the centroid to the shear centre, he: המרחק ממרכז הכובד למרכז הגזירה}
  unit: mm
  range: {min: 0 mm}
  listed_in: section
  applies: shape in [channel, angle]
  cases:
    - when: shape == channel
      formula: e_0 + y_s - t_w / 2
    - formula: sqrt((y_s - t / 2)^2 + (z_s - t / 2)^2)
  examples:
    # Model-computed, near each threshold.
    - given: {section: L 150x90x11}
      expect: {I_z: 158.65 cm4, I_yz: -174.2 cm4, I_v: 96.042 cm4, I_u: 643.34 cm4, W_el_y: 58.305 cm3,
        W_min: 18.255 cm3, I_t: 10.16 cm4, y_0: 47.421 mm}

I_w:
  clause: 6.2.7
  title: {en: Warping constant, he: קבוע העיוות בפיתול}
  unit: cm6
  range: {min: 0 cm6}
  listed_in: section
  cases:
    - when: shape in [rolled_i, welded_i]
      formula: t_f * b^3 * (h - t_f)^2 / 24
    - when: shape == channel
      formula: t_f * (b - t_w / 2)^2 * (h - t_f)^2 * (2 * b - t_w - 3 * e_0) / 12
    - formula: 0 cm6
      note: {en: Warping is neglected in angles and bars and in hollow sections., he: בזוויתנים ובמוטות מלאים ובפרופילים חלולים העיוות מוזנח.}
  examples:
    # Model-computed, near each threshold.
    - given: {section: UPE 140}
      expect: {h_w: 122 mm, A: 1841.8 mm2, mass: 14.458 kg/m, I_z: 78.701 cm4, i_y: 57.05 mm, i_z: 20.671 mm,
        W_el_y: 85.638 cm3, W_el_z: 18.189 cm3, W_pl_y: 98.845 cm3, W_pl_z: 32.58 cm3, D_root: 12.501 mm,
        I_t: 3.8568 cm4, e_0: 26.171 mm, y_0: 45.402 mm, I_w: 2337.2 cm6}
    - given: {section: HEB 300}
      expect: {A: 14908 mm2, W_el_z: 570.86 cm3, W_pl_y: 1868.7 cm3, W_pl_z: 870.14 cm3, D_root: 33.469 mm,
        I_t: 185.05 cm4, I_w: 1687800 cm6}
    - {given: {shape: flat_bar}, expect: 0 cm6}
