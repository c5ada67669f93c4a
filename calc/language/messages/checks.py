"""The names of checks and verdicts, and what a result says about them."""

from calc.language.messages.fields import TEXTS as _FIELDS

_NAMED_AFTER_FIELDS = (
    "peak_torque short_circuit_torque vibratory_torque speed radial_offset axial_offset angular_offset shaft_gap temperature "
    "orientation lubrication spacer_length floating_length floating_diameter sae brake_diameter max_rim_speed starts arrangement "
    "safety_factor atex_category atex_group atex_class brake_type start_torque excitation_side"
)

TEXTS = {
    **{f"check.{name}": _FIELDS[f"field.{name}"] for name in _NAMED_AFTER_FIELDS.split()},
    "check.torque": ("Torque", "Drehmoment"),
    "check.shaft1": ("Bore, driving shaft", "Bohrung Antriebswelle"),
    "check.shaft2": ("Bore, driven shaft", "Bohrung Abtriebswelle"),
    "check.min_speed": ("Lowest speed", "Mindestdrehzahl"),
    "check.critical_speed": ("Critical speed", "Biegekritische Drehzahl"),
    "check.shear_stress": ("Shear in the floating shaft", "Schubspannung der Zwischenwelle"),
    "check.rim_speed": ("Rim speed", "Umfangsgeschwindigkeit"),
    "check.offset_sum": (
        "Share of the offset limits",
        "Anteil an den Versatzgrenzen",
    ),
    "check.offset_speed": ("Speed with offset", "Drehzahl bei Versatz"),
    "check.offset_element": ("Offset with this grade", "Versatz bei dieser Gummisorte"),
    "check.offset_vibration": ("Offset with vibration", "Versatz bei Drehschwingungen"),
    "check.load_class": ("Safety factor for the load", "Sicherheitsfaktor für die Belastung"),
    "check.atex": ("Explosion protection", "Explosionsschutz"),
    "check.engine": (
        "Engine drive",
        "Antrieb durch Kolbenmaschine",
    ),
    "check.vibration": ("Torsional vibration", "Drehschwingungen"),
    "check.heat": ("Heat in the rubber", "Wärme im Gummi"),
    "check.passing_resonance": ("Passing resonance", "Resonanzdurchfahrt"),
    "check.shock": ("Start shock", "Anlaufstoß"),
    "check.resonance": ("Resonance", "Resonanzlage"),
    "check.main_order": ("The engine’s main order", "Hauptordnung des Motors"),
    "check.pulsation": (
        "Pulsating torque",
        "Pulsierendes Drehmoment",
    ),
    "check.key_shaft1": (
        "Key, driving shaft",
        "Passfeder Antriebswelle",
    ),
    "check.key_shaft2": (
        "Key, driven shaft",
        "Passfeder Abtriebswelle",
    ),
    "check.keyway_shaft1": (
        "Inch keyway, driving shaft",
        "Zollnut Antriebswelle",
    ),
    "check.keyway_shaft2": (
        "Inch keyway, driven shaft",
        "Zollnut Abtriebswelle",
    ),
    "check.load_cycles": (
        "Load cycles above the rating",
        "Lastwechsel über dem Nenndrehmoment",
    ),
    "status.pass": ("passes", "erfüllt"),
    "status.fail": ("fails", "nicht erfüllt"),
    "status.consult": ("open", "offen"),
    "status.unchecked": ("not checked", "nicht geprüft"),
    "verdict.ok": ("OK", "Passt"),
    "verdict.consult": ("Open points", "Offene Punkte"),
    "verdict.fail": ("Fails", "Reicht nicht"),
    "verdict.none": ("No size fits", "Keine Größe passt"),
    "verdict.incomplete": ("Input missing", "Angabe fehlt"),
    "result.incomplete": ("This method needs: {fields}.", "Dieses Verfahren braucht: {fields}."),
    "result.field": ("{label}⟦ ({name})⟧", "{label}⟦ ({name})⟧"),
    "result.broken": ("{check}: {demand} {relation} {limit}.", "{check}: {demand} {relation} {limit}."),
    "result.because": ("{check}: {why}", "{check}: {why}"),
    "result.nearest": ("The nearest is {size}. {finding}", "Am nächsten kommt {size}. {finding}"),
    "result.smaller": (
        "The next smaller size, {size}, fails. {finding}",
        "Die nächstkleinere Größe, {size}, reicht nicht. {finding}",
    ),
    "result.no_shafts": ("Shafts not checked: {bores}.", "Wellen nicht geprüft: {bores}."),
    "result.one_shaft": ("One shaft not checked: {bores}.", "Eine Welle nicht geprüft: {bores}."),
    "result.bores_from_to": ("bores from {low} to {high}", "Bohrungen von {low} bis {high}"),
    "result.bores_up_to": ("bores up to {high}", "Bohrungen bis {high}"),
    "result.bores_unknown": ("no bore range is printed", "kein Bohrungsbereich gedruckt"),
    "result.no_shaft": (
        "Shaft not checked: {bores}.",
        "Welle nicht geprüft: {bores}.",
    ),
    "result.no_room": (
        "The gap leaves no room for it.",
        "Der Abstand lässt dafür keinen Platz.",
    ),
    "source.keys": (
        "our screening after DIN 6892, method C",
        "unsere Überschlagsrechnung nach DIN 6892, Methode C",
    ),
    "warning.stressed_shaft": (
        "{field}: the nominal torque of {torque} alone stresses a shaft of {diameter} to {stress}, and more than 125 N/mm² is unusual. Check the diameter and its unit, the power and the speed.",
        "{field}: Schon das Nennmoment von {torque} beansprucht eine Welle von {diameter} mit {stress}; mehr als 125 N/mm² sind unüblich. Prüfen Sie Durchmesser und Einheit, Leistung und Drehzahl.",
    ),
    "warning.power_and_torque": (
        "Power and torque disagree: {power} at {speed} is {from_power}, and you gave {torque}. The larger was used. Check both, and the speed.",
        "Leistung und Drehmoment passen nicht zusammen: {power} bei {speed} sind {from_power}, angegeben sind {torque}. Gerechnet wurde mit dem größeren. Prüfen Sie beide und die Drehzahl.",
    ),
    "warning.start_torque": (
        "A starting torque of {given} is under a fifth of the nominal {torque}. If a multiple was meant, write it as “2.8 x” or “280 %”.",
        "Ein Anlaufmoment von {given} liegt unter einem Fünftel des Nennmoments von {torque}. Ist ein Vielfaches gemeint, schreiben Sie „2,8 x“ oder „280 %“.",
    ),
    "warning.unread": (
        "{field} had no effect: none of the compared series reads it.",
        "{field} blieb ohne Wirkung: Keine der verglichenen Baureihen liest diese Angabe.",
    ),
    "warning.only_for_engines": (
        "{field} had no effect: it counts only with a combustion engine as the driver.",
        "{field} blieb ohne Wirkung: Die Angabe zählt nur bei einem Verbrennungsmotor als Antrieb.",
    ),
    "warning.needs_companion": (
        "{field} had no effect: it counts only if you also give {other}.{hint}",
        "{field} blieb ohne Wirkung, denn dazu fehlt: {other}.{hint}",
    ),
    "warning.shock_group_meant": (
        " RINGSPANN’s factor f follows from the shock group⟦ (shock_group)⟧; a factor of your own is the service factor⟦ (service_factor)⟧.",
        " Der Stoßfaktor f von RINGSPANN folgt aus der Stoßgruppe⟦ (shock_group)⟧; ein eigener Faktor ist der Betriebsfaktor⟦ (service_factor)⟧.",
    ),
    "check.api": ("API machine", "API-Maschine"),
    "check.backlash": ("Freedom from backlash", "Spielfreiheit"),
    "check.rope_load": ("Rope load", "Seillast"),
    "check.propeller": ("Propeller", "Propeller"),
    "check.synchronous": ("Large synchronous motor", "Großer Synchronmotor"),
    "check.converter": ("Large motor on a converter", "Großer Motor am Umrichter"),
    "check.zone": ("Hazardous area", "Ex-Bereich"),
    "next_step.give": ("Needs data", "Angaben nötig"),
    "next_step.change": ("Change needed", "Änderung nötig"),
    "next_step.ask": ("Ask the maker", "Rückfrage nötig"),
    "status.give": ("needs data", "Angaben nötig"),
    "status.change": ("change needed", "Änderung nötig"),
    "status.ask": ("ask the maker", "Rückfrage nötig"),
    "warning.only_for_motors": ("{field} is read only for an electric motor.", "{field} gilt nur für einen Elektromotor."),
    "warning.which_side": (
        "{speed} is a motor’s speed, so this is the coupling before the gearbox. For the one behind it, give the gear ratio and choose the output side.",
        "{speed} ist eine Motordrehzahl; ausgelegt ist also die Kupplung vor dem Getriebe. Für die dahinter nennen Sie die Übersetzung und wählen die Abtriebsseite.",
    ),
}
