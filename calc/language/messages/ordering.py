"""The order line and the installation sheet."""

TEXTS = {
    "order.inches": ("{size} in", "{size} in"),
    "order.title": (
        "Order line",
        "Bestelltext",
    ),
    "order.copy": (
        "Copy",
        "Kopieren",
    ),
    "order.copied": (
        "Copied",
        "Kopiert",
    ),
    "order.hub": (
        "hub {number} {bore}",
        "Nabe {number} {bore}",
    ),
    "order.only_hub": (
        "hub {bore}",
        "Nabe {bore}",
    ),
    "order.pilot_bored": (
        "pilot bored",
        "vorgebohrt",
    ),
    "order.bore": (
        "Ø{diameter} H7",
        "Ø{diameter} H7",
    ),
    "order.inch_bore": (
        "Ø{diameter} in",
        "Ø{diameter} in",
    ),
    "order.keyed": (
        "{bore}, {keyway} {width} {fit} to DIN 6885-1",
        "{bore}, {keyway} {width} {fit} nach DIN 6885-1",
    ),
    "order.inch_keyed": (
        "{bore}, {keyway} {width} × {depth} in to ASME B17.1",
        "{bore}, {keyway} {width} × {depth} in nach ASME B17.1",
    ),
    "order.keyway": (
        "keyway",
        "Nut",
    ),
    "order.two_keyways": (
        "two keyways",
        "zwei Nuten",
    ),
    "order.no_key": (
        "{bore}, keyway to be agreed",
        "{bore}, Nut nach Absprache",
    ),
    "order.bush": ("with taper bush for Ø{diameter}", "mit Spannbuchse für Ø{diameter}"),
    "order.without_bush": ("without its taper bush", "ohne Spannbuchse"),
    "order.shrink_fit": (
        "for a shrink fit on Ø{diameter}, interference or exact shaft size to be stated",
        "für Schrumpfsitz auf Ø{diameter}, Übermaß oder genaues Wellenmaß noch anzugeben",
    ),
    "order.to_confirm": (
        "{what} (to be confirmed)",
        "{what} (noch zu bestätigen)",
    ),
    "order.to_state": (
        "{what}: to be stated",
        "{what}: noch anzugeben",
    ),
    "order.element": (
        "element {element}",
        "Element {element}",
    ),
    "order.flange": (
        "flange SAE {flange}",
        "Flansch SAE {flange}",
    ),
    "order.adapter": (
        "flange SAE {flange}, with adapter to SAE {wanted}",
        "Flansch SAE {flange}, mit Adapter auf SAE {wanted}",
    ),
    "order.hub_arrangement": (
        "hub arrangement {number}, hub gap {gap}",
        "Nabenanordnung {number}, Nabenabstand {gap}",
    ),
    "order.spacer": (
        "spacer L = {length} for a shaft gap of {gap}",
        "Zwischenstück L = {length} für {gap} Wellenabstand",
    ),
    "order.floating_shaft": (
        "floating shaft Ø{diameter}, L = {length} for a shaft gap of {gap}",
        "Zwischenwelle Ø{diameter}, L = {length} für {gap} Wellenabstand",
    ),
    "order.brake": (
        "{part} Ø{diameter}",
        "{part} Ø{diameter}",
    ),
    "order.brake_drum": (
        "brake drum",
        "Bremstrommel",
    ),
    "order.brake_disc": (
        "brake disc",
        "Bremsscheibe",
    ),
    "order.brake_part": (
        "brake drum or disc",
        "Bremstrommel oder -scheibe",
    ),
    "order.grease": (
        "grease lubrication",
        "Fettschmierung",
    ),
    "order.oil": (
        "oil lubrication",
        "Ölschmierung",
    ),
    "order.vertical": (
        "for vertical shafts",
        "für senkrechte Wellen",
    ),
    "order.atex": (
        "ATEX {asked}, on request",
        "ATEX {asked}, auf Anfrage",
    ),
    "order.asked": (
        "{label} {value}, on request",
        "{label} {value}, auf Anfrage",
    ),
    "order.balanced": (
        "balanced to G 6.3 at {speed}",
        "ausgewuchtet G 6,3 bei {speed}",
    ),
    "order.atex_marked": (
        "ATEX {asked}, marked {marking}",
        "ATEX {asked}, gekennzeichnet {marking}",
    ),
    "install.title": (
        "Installation sheet",
        "Montageblatt",
    ),
    "install.data": (
        "Setting up",
        "Einbau",
    ),
    "install.alignment": (
        "Alignment at {speed}",
        "Ausrichtung bei {speed}",
    ),
    "install.what": (
        "Offset",
        "Versatz",
    ),
    "install.target": (
        "At most",
        "Höchstens",
    ),
    "install.horizontal": (
        "Measured, horizontal",
        "Gemessen, waagerecht",
    ),
    "install.vertical": (
        "Measured, vertical",
        "Gemessen, senkrecht",
    ),
    "install.radial": (
        "Radial",
        "Radial",
    ),
    "install.angular": (
        "Angular, as a difference in gap per {diameter} of diameter",
        "Winkel, als Klaffung je {diameter} Durchmesser",
    ),
    "install.axial": (
        "Axial, from the hub gap",
        "Axial, vom Nabenabstand",
    ),
    "install.makers_figure": (
        "the maker’s tolerance",
        "Toleranz des Herstellers",
    ),
    "install.makers_share": (
        "{share} of the limit, as the maker asks",
        "{share} des Grenzwerts, wie vom Hersteller verlangt",
    ),
    "install.practice": (
        "ours: common practice for short couplings (Prüftechnik, “acceptable”)",
        "von uns: übliche Praxis für kurze Kupplungen (Prüftechnik, „akzeptabel“)",
    ),
    "install.quarter": (
        "ours: a quarter of the coupling’s limit",
        "von uns: ein Viertel des Grenzwerts der Kupplung",
    ),
    "install.warm": (
        "The targets hold in operation. Allow for thermal growth when aligning cold.",
        "Die Werte gelten im Betrieb. Berücksichtigen Sie beim kalten Ausrichten die Wärmedehnung.",
    ),
    "install.steps": (
        "Before handing over",
        "Vor der Übergabe",
    ),
    "install.lock_out": (
        "Drive locked against starting during the work",
        "Antrieb während der Arbeit gegen Einschalten gesichert",
    ),
    "install.gap": (
        "Hub gap set, and shafts aligned as above",
        "Nabenabstand eingestellt und Wellen wie oben ausgerichtet",
    ),
    "install.lubricated": (
        "Lubricant applied, and keyways sealed where it could escape",
        "Schmierstoff eingebracht und Nuten abgedichtet, wo er austreten könnte",
    ),
    "install.bolts": (
        "Bolts tightened to the torque above",
        "Schrauben mit dem obigen Moment angezogen",
    ),
    "install.bolts_by_manual": (
        "Bolts tightened to the maker’s operating instructions (the catalogue prints no torque)",
        "Schrauben nach der Betriebsanleitung des Herstellers angezogen (der Katalog nennt kein Moment)",
    ),
    "install.guard": (
        "Guard fitted",
        "Schutzhaube angebracht",
    ),
    "install.trial_run": (
        "Bolts checked again after the trial run",
        "Schrauben nach dem Probelauf nachgeprüft",
    ),
    "install.fitter": (
        "Fitted by",
        "Montiert von",
    ),
    "install.open_points": (
        "Settle before fitting",
        "Vor dem Einbau klären",
    ),
    "install.manual": (
        "This sheet does not replace the maker’s operating instructions.",
        "Dieses Blatt ersetzt nicht die Betriebsanleitung des Herstellers.",
    ),
    "install.no_size": (
        "There is no usable size, so {file} was not written.",
        "Es gibt keine brauchbare Größe; {file} wurde nicht geschrieben.",
    ),
    "order.flat": (
        "{bore} for a shaft with a flat, set screw, no keyway",
        "{bore} für eine Welle mit Fläche, Stellschraube, ohne Nut",
    ),
    "order.drum": ("brake drum Ø{diameter} × {width}", "Bremstrommel Ø{diameter} × {width}"),
    "install.aligned": (
        "Installed length set, and shafts aligned as above",
        "Einbaulänge eingestellt und Wellen wie oben ausgerichtet",
    ),
    "install.axial_length": ("Axial, from the overall length", "Axial, von der Gesamtlänge"),
    "cli.same_output": (
        "{first} and {second} name the same file, {file}. Give each its own.",
        "{first} und {second} nennen dieselbe Datei, {file}. Geben Sie jeder eine eigene.",
    ),
    "cli.not_html": (
        "{flag} writes HTML, not {file}. Name it .html; a browser prints it as PDF.",
        "{flag} schreibt HTML, nicht {file}. Nennen Sie die Datei .html; ein Browser druckt sie als PDF.",
    ),
    "cli.no_output": ("The output cannot be written: {cause}.", "Die Ausgabe lässt sich nicht schreiben: {cause}."),
    "cli.not_written": ("{cause} {file} was not written.", "{cause} {file} wurde nicht geschrieben."),
}
