"""Single changes to a member. Each edits it in place, and returns False where it does not apply."""

import math

from benchmarks.surveyed_members import CONCRETES, STEELS


def _changed(text, factor=1.0, added=0.0):
    figure, unit = text.split(" ", 1)
    return f"{float(figure) * factor + added:.6g} {unit}"


def _raise(group, key, added, unit):
    group[key] = _changed(group.get(key, f"0 {unit}"), added=added)


def _stirrups(member):
    return member["stirrups"] if isinstance(member.get("stirrups"), dict) else None


def _corrosion_is_only_listed(member):
    """A figure for it then settles a doubt, and is no worsening."""
    listed = any(defect["kind"] == "corrosion" for defect in member.get("defects", ()))
    return listed and "corrosion" not in member["tension"][0]


def weaker_concrete(member, rules):
    if isinstance(member["concrete"], dict):
        member["concrete"]["tests"] = [_changed(test, 0.85) for test in member["concrete"]["tests"]]
    else:
        member["concrete"] = CONCRETES[rules][CONCRETES[rules].index(member["concrete"]) - 1]


def weaker_stirrups(member, rules):
    if not (stirrups := _stirrups(member)) or stirrups["steel"] == STEELS[rules][0]:
        return False
    stirrups["steel"] = STEELS[rules][0]


def corroded_bars(member, rules):
    if _corrosion_is_only_listed(member):
        return False
    _raise(member["tension"][0], "corrosion", 7, "%")


def corroded_inner_bars(member, rules):
    if len(member["tension"]) == 1 or _corrosion_is_only_listed(member):
        return False
    _raise(member["tension"][1], "corrosion", 20, "%")


def corroded_stirrups(member, rules):
    return bool(stirrups := _stirrups(member)) and _raise(stirrups, "corrosion", 20, "%")


def corroded_top_bars(member, rules):
    return "compression" in member and _raise(member["compression"], "corrosion", 20, "%")


def wider_stirrups(member, rules):
    return bool(stirrups := _stirrups(member)) and _raise(stirrups, "spacing", 50, "mm")


def no_stirrups(member, rules):
    if not _stirrups(member):
        return False
    member["stirrups"] = "none"


def lost_top(member, rules):
    _raise(member["section"], "lost_top", 12, "mm")


def lost_sides(member, rules):
    _raise(member["section"], "lost_sides", 20, "mm")


def lost_bottom(member, rules):
    _raise(member["section"], "lost_bottom", 8, "mm")


def measured_shallower(member, rules):
    h = member["section"]["h"]
    member["section"]["h"] = {"value": h, "samples": [_changed(h, share) for share in (0.94, 0.95, 0.96)]}


def more_load(member, rules):
    loads = member["loads"]
    for key in {"moment", "shear", "design", "permanent", "variable"} & set(loads):
        loads[key] = _changed(loads[key], 1.12)


def more_load_at_fitting(member, rules):
    if "strengthening" not in member:
        return False
    member["strengthening"]["load_level"] += 0.07


def spalling(member, rules):
    member["defects"] = [*member.get("defects", ()), {"kind": "spalling", "at_support": "no"}]


def wider_crack(member, rules):
    return "measured" in member and _raise(member["measured"], "crack_width", 0.15, "mm")


def unanchored(member, rules):
    if "strengthening" not in member:
        return False
    member["checklist"] = member.get("checklist", {}) | {"anchorage": "no"}


WORSENINGS = [
    weaker_concrete, weaker_stirrups, corroded_bars, corroded_inner_bars, corroded_stirrups, corroded_top_bars,
    wider_stirrups, no_stirrups, lost_top, lost_sides, lost_bottom, measured_shallower, more_load, more_load_at_fitting,
    spalling, wider_crack, unanchored,
]  # fmt: skip


def with_connection(member):
    """A strengthened member, with the keys that its end, its joint or its welds are checked by."""
    ties = {"bars": "2Ø6", "steel": member["strengthening"].get("steel"), "spacing": "300 mm"}
    member["strengthening"] |= {
        "frp": {"end_distance": "150 mm"},
        "jacket": {"surface": "smooth", "stirrups": ties},
        "added_bars": {"welds": {"length": "70 mm", "leg": "4 mm", "spacing": "700 mm"}},
    }[member["strengthening"]["method"]]
    return member


def smoother_joint(member, rules):
    return "surface" in (added := member["strengthening"]) and added.update(surface="very_smooth")


def no_added_stirrups(member, rules):
    return "stirrups" in (added := member["strengthening"]) and added.update(stirrups="none")


def thinner_welds(member, rules):
    return "welds" in (added := member["strengthening"]) and _raise(added["welds"], "leg", -2, "mm")


def wider_welds(member, rules):
    return "welds" in (added := member["strengthening"]) and _raise(added["welds"], "spacing", 250, "mm")


def unwelded_stirrups(member, rules):
    if member["strengthening"].get("top") != "0 mm":
        return False
    member["checklist"] = member.get("checklist", {}) | {"stirrups_welded": "no"}


OF_CONNECTIONS = [
    smoother_joint, no_added_stirrups, thinner_welds, wider_welds, unwelded_stirrups,
    weaker_concrete, corroded_bars, lost_top, lost_sides, more_load,
]  # fmt: skip


def taken_down(member):
    layers = [{"load": "3 kPa", "material": "concrete"}]
    return member | {"loads": {"width": "2 m", "self_weight": "yes", "layers": layers, "occupancy": "dwelling"}}


def _floor_with(name, **keys):
    def change(member, rules):
        member["loads"] |= keys

    change.__name__ = name
    return change


FLOOR_WORSENINGS = [
    _floor_with("wider_floor", width="3 m"),
    _floor_with("heavier_use", occupancy="shop"),
    _floor_with("partitions", partitions="1 kPa"),
    _floor_with("snow", snow="1.6 kPa"),
    _floor_with("partial_load", partial={"from": "0 m", "to": "1 m", "variable": "5 kPa"}),
]


def one_more_bar(member, rules):
    count, diameter = member["tension"][0]["bars"].split("Ø")
    member["tension"][0]["bars"] = f"{int(count) + 1}Ø{diameter}"


def an_inner_layer(member, rules):
    depth = _changed(member["section"]["h"], 0.3)
    member["tension"].append({"bars": "2Ø14", "steel": member["tension"][0]["steel"], "a": depth})


def top_bars(member, rules):
    if "compression" in member:
        return False
    member["compression"] = {"bars": "3Ø14", "steel": member["tension"][0]["steel"], "a": "40 mm"}


ADDITIONS = [one_more_bar, an_inner_layer, top_bars]


def bars_as_area(member, rules):
    for layer in member["tension"]:
        count, diameter = layer["bars"].split("Ø")
        # These classes' strength goes by the size, which an area does not tell.
        if layer["steel"] in ("A500C", "A-III"):
            return False
        del layer["bars"]
        layer["area"] = f"{int(count) * math.pi * int(diameter) ** 2 / 4:.6f} mm2"


def a_layer_as_two(member, rules):
    layer = member["tension"][0]
    count, diameter = layer["bars"].split("Ø")
    member["tension"][:1] = [layer | {"bars": f"1Ø{diameter}"}, layer | {"bars": f"{int(count) - 1}Ø{diameter}"}]


def layers_reversed(member, rules):
    return len(member["tension"]) > 1 and member["tension"].reverse()


def other_units(member, rules):
    member["section"] |= {key: f"{float(member['section'][key].split()[0]) / 10} см" for key in ("b", "h")}
    member["span"] = _changed(member["span"], 1000).replace(" m", " мм")


NOTATIONS = [bars_as_area, a_layer_as_two, layers_reversed, other_units]
