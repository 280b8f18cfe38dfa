"""Rules on a million rows against the buckling chain in plain numpy."""

import chain
import numpy as np
from measuring import best_of, finish, target

import clausebook
from clausebook.rulebook.library import Library

ROWS = 1_000_000


def members(rows):
    """Every I section of the catalogue in three grades, in random order, under N, M_y, M_z and V_z."""
    plan = Library().plan("is1225-1-1/member")
    listings = plan.program.listings(plan.edition, "section")
    sections = [name for name, listing in listings.items() if listing.catalogue in ("IPE", "HEA", "HEB", "HEM")]
    rng = np.random.default_rng(2)
    chosen = rng.integers(len(sections), size=rows)
    properties = clausebook.calculate_many("is1225-1-1/section", {"section": sections}).values
    # Forces follow from stresses in MPa, on areas in mm2 and moduli in cm3, so that all branches are taken.
    area, major, minor = (properties[name][chosen] / 1000 for name in ("A", "W_el_y", "W_el_z"))
    length = rng.uniform(2, 7, rows)
    return {
        "section": np.array(sections, object)[chosen],
        "grade": np.array(["S235", "S275", "S355"], object)[rng.integers(3, size=rows)],
        "N_Ed": (rng.uniform(-30, 100, rows) * area, "kN"),
        "M_y_Ed": (rng.uniform(-120, 120, rows) * major, "kNm"),
        "M_z_Ed": (rng.uniform(-40, 40, rows) * minor, "kNm"),
        "V_z_Ed": (rng.uniform(-35, 35, rows) * area, "kN"),
        **dict.fromkeys(("L_cr_y", "L_cr_z", "L_LT"), (length, "m")),
    }


def beside_eurocodepy(table, seconds, rows=5000):
    """Its section and member checks on the first rows, one call each. It installs on Python 3.12 and later."""
    try:
        from eurocodepy import ec3
        from eurocodepy.ec3.uls.cross_section import SectionForces
    except ImportError:
        print("       eurocodepy is not installed, so it is not compared")
        return
    numbers = [table[name][0][:rows].tolist() for name in ("N_Ed", "M_y_Ed", "M_z_Ed", "V_z_Ed", "L_LT")]
    profiles = [ec3.ProfilesI.get(name.replace(" ", "")) for name in table["section"][:rows]]
    cases = [case for case in zip(profiles, table["grade"][:rows], *numbers, strict=True) if case[0]]

    def check():
        for profile, grade, n, m_y, m_z, v_z, length in cases:
            forces, f_y = {"n_ed": n, "my_ed": m_y, "mz_ed": m_z}, float(grade[1:])
            ec3.section_check_profile(profile, f_y, SectionForces(**forces, vz_ed=v_z))
            ec3.member_check_profile(profile, f_y, **forces, lcr_y=length * 1000, lcr_z=length * 1000)

    theirs, ours = len(cases) / best_of(check, rounds=3)[0], ROWS / seconds
    print(f"       rows a second: {ours:,.0f} against eurocodepy's {theirs:,.0f}, or {ours / theirs:.0f} times")


def main():
    folder, struts, table = chain.write_rules(), chain.random_struts(ROWS), members(ROWS)

    def as_rules():
        return clausebook.calculate_many("chain/strut", chain.as_inputs(struts), rules=folder).utilisation

    def whole_check():
        return clausebook.calculate_many("is1225-1-1/member", table).verdict

    np.testing.assert_allclose(as_rules(), chain.in_numpy(*struts), rtol=1e-9)
    verdicts = dict(zip(*np.unique(whole_check().astype(str), return_counts=True), strict=True))
    baseline, rules, member = best_of(lambda: chain.in_numpy(*struts), as_rules, whole_check, rounds=9)
    times = f"{rules * 1000:.0f} ms against {baseline * 1000:.0f} ms"
    target("buckling chain as rules, speed against numpy", baseline / rules, at_least=0.68, detail=times)
    counts = ", ".join(f"{count:,} {verdict}" for verdict, count in verdicts.items())
    target("whole member check, time against numpy", member / baseline, at_most=50, detail=f"{member:.2f} s; {counts}")
    beside_eurocodepy(table, member)
    finish()


if __name__ == "__main__":
    main()
