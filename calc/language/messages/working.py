"""The working: its steps, what it assumes, and the notes that go with a result."""

TEXTS = {
    "step.nominal_torque": ("Nominal torque", "Nennmoment des Antriebs"),
    "step.required_torque": ("Required torque", "Erforderliches Drehmoment"),
    "step.rated_torque": ("Rated torque of the size", "Nenndrehmoment der Größe"),
    "step.load_factor": ("Load factor: {driver}, class {load_class}", "Belastungskennwert: {driver}, Klasse {load_class}"),
    "step.temperature": ("Temperature factor: {value}, column up to {step}", "Temperaturfaktor: {value}, Spalte bis {step}"),
    "step.starts": ("Start factor: {value}, column up to {step}", "Anlauffaktor: {value}, Spalte bis {step}"),
    "step.hours": ("Factor for {value} a day", "Faktor für {value} am Tag"),
    "step.start_factor": ("The larger of the two", "Der größere von beiden"),
    "step.frequency_factor": ("Frequency factor", "Frequenzfaktor"),
    "step.shock_factor": (
        "Shock factor: group {group}, column {column} ({driver})",
        "Stoßfaktor: Gruppe {group}, Spalte {column} ({driver})",
    ),
    "step.driver_factor": ("Service factor with the supplement for: {driver}", "Betriebsfaktor mit Zuschlag für: {driver}"),
    "step.load_share": ("Share of the rated torque", "Anteil am Nenndrehmoment"),
    "step.two_in_series": ("Two elements in series", "Zwei Elemente in Reihe"),
    "step.each_element": ("For each of the two elements", "Für jedes der beiden Elemente"),
    "step.angle": ("Angle in each half", "Winkel je Kupplungshälfte"),
    "step.speed_factor": ("Speed factor at that angle", "Drehzahlfaktor bei diesem Winkel"),
    "step.permitted_speed": ("Permitted speed", "Zulässige Drehzahl"),
    "step.radial_capacity": ("Radial capacity", "Zulässiger Radialversatz"),
    "step.tooth_distance": ("Distance between the tooth centres", "Zahnmittenabstand"),
    "step.spacer_length": ("Spacer length", "Länge des Zwischenstücks"),
    "step.floating_length": ("Floating shaft length", "Länge der Zwischenwelle"),
    "step.second_moment": ("Second moment of area", "Flächenträgheitsmoment"),
    "step.mass_per_length": ("Mass per millimetre", "Masse je Millimeter"),
    "step.critical_speed": ("Critical speed", "Biegekritische Drehzahl"),
    "step.shaft_stiffness": ("Stiffness of the floating shaft", "Steife der Zwischenwelle"),
    "step.shaft_mass": ("Mass of the floating shaft", "Masse der Zwischenwelle"),
    "step.shear_stress": ("Nominal shear stress", "Nennschubspannung"),
    "step.rim_speed": ("Rim speed", "Umfangsgeschwindigkeit"),
    "step.with_spacer": ("with the spacer", "mit Zwischenstück"),
    "step.with_shaft": ("with the floating shaft", "mit Zwischenwelle"),
    "step.with_brake": ("with the drum or disc", "mit Trommel oder Scheibe"),
    "step.driving_inertia": ("Inertia of the driving side", "Trägheitsmoment der Antriebsseite"),
    "step.driven_inertia": ("Inertia of the driven side", "Trägheitsmoment der Abtriebsseite"),
    "step.natural_frequency": ("Natural frequency", "Eigenfrequenz"),
    "step.worst_weighted_torque": (
        "Largest sum over the orders: at {speed} and {share} times the stiffness",
        "Größte Summe über die Ordnungen: bei {speed} und {share}-facher Steife",
    ),
    "step.worst_heat": (
        "Largest power loss in one element: at {speed} and {share} times the stiffness",
        "Größte Verlustleistung in einem Element: bei {speed} und {share}-facher Steife",
    ),
    "step.at_resonance": ("Order {order} in resonance at {speed}", "Ordnung {order} in Resonanz bei {speed}"),
    "step.shock": ("Shock torque in the coupling", "Stoßmoment in der Kupplung"),
    "assumed.default": ("{field}: {value} (not given).", "{field}: {value} (nicht angegeben)."),
    "assumed.derived_k1": ("K1 = {value}, RENK’s figure for “{machine}”.", "K1 = {value}, der Wert von RENK für „{machine}“."),
    "assumed.derived_load_class": (
        "Load class {value}: the lowest whose factor reaches RENK’s K1 of {k1} for “{machine}”.",
        "Belastungsklasse {value}: die niedrigste, deren Faktor RENKs K1 von {k1} für „{machine}“ erreicht.",
    ),
    "assumed.derived_shock_group": (
        "Shock group {value}, from RENK’s K1 of {k1}: RINGSPANN’s table does not name “{machine}”.",
        "Stoßgruppe {value}, aus RENKs K1 von {k1}: Die Tabelle von RINGSPANN nennt „{machine}“ nicht.",
    ),
    "assumed.listed_shock_group": (
        "Shock group {value}: the row of RINGSPANN’s table that names “{machine}” (a model-labelled match).",
        "Stoßgruppe {value}: die Zeile der Tabelle von RINGSPANN, die „{machine}“ nennt (von einem Modell zugeordnet).",
    ),
    "assumed.constant_speed": ("It runs at one speed (no range given).", "Die Drehzahl ist fest (kein Bereich angegeben)."),
    "assumed.constant_torque": (
        "The nominal torque holds over the whole speed range.",
        "Das Nennmoment gilt im ganzen Drehzahlbereich.",
    ),
    "assumed.aligned": ("The shafts are aligned (no offset given).", "Die Wellen fluchten (kein Versatz angegeben)."),
    "assumed.next_column": (
        "Between two columns of a factor table we take the higher one.",
        "Zwischen zwei Spalten einer Faktortabelle nehmen wir die höhere.",
    ),
    "assumed.all_day": (
        "The last column of daily hours holds up to and including a full day.",
        "Die letzte Spalte der Betriebsstunden gilt bis einschließlich Dauerbetrieb.",
    ),
    "assumed.lowest_column": (
        "No temperature factor is printed below {step}, so that one is used.",
        "Unter {step} ist kein Temperaturfaktor gedruckt; es gilt deshalb dieser.",
    ),
    "assumed.itok_torque": (
        "Both the safety factor and the temperature factor multiply the nominal torque.",
        "Sicherheitsfaktor und Temperaturfaktor werden beide auf das Nennmoment angewendet.",
    ),
    "assumed.frequency_floor": ("Below 10 Hz the frequency factor stays 1.", "Unter 10 Hz bleibt der Frequenzfaktor 1."),
    "assumed.hub_gap": (
        "The shaft gap may be 1 mm below the hub gap, or a fifth of the hub length above it.",
        "Der Wellenabstand darf 1 mm unter dem Nabenabstand liegen oder ein Fünftel der Nabenlänge darüber.",
    ),
    "assumed.offset_sum": (
        "Offsets that occur together share their limits: the shares may add up to 1.",
        "Gleichzeitige Versätze teilen sich die Grenzwerte: Die Anteile dürfen zusammen 1 ergeben.",
    ),
    "assumed.angle_at_rim": (
        "The angular limit in mm is measured across the outer diameter.",
        "Der Winkelversatz in mm wird über den Außendurchmesser gemessen.",
    ),
    "assumed.temperature_range": (
        "No temperature range is printed; we accept {low} to {high}.",
        "Ein Temperaturbereich ist nicht gedruckt; wir lassen {low} bis {high} zu.",
    ),
    "assumed.atex_none": (
        "A series whose catalogue claims no explosion protection has none.",
        "Nennt der Katalog keinen Explosionsschutz, hat die Baureihe keinen.",
    ),
    "assumed.next_bore": (
        "A size without dimensions takes no larger bore than the next size up.",
        "Eine Größe ohne Maße nimmt keine größere Bohrung auf als die nächstgrößere.",
    ),
    "assumed.shock_column": (
        "The table does not name this driver ({driver}); we use column {column}.",
        "Die Tabelle nennt diese Antriebsmaschine ({driver}) nicht; wir nehmen Spalte {column}.",
    ),
    "assumed.whole_angle": (
        "One half takes the whole angle between the shafts.",
        "Eine Kupplungshälfte nimmt den ganzen Winkel zwischen den Wellen auf.",
    ),
    "assumed.lowest_speed_row": (
        "This size has no row of speed factors; we use the lowest row.",
        "Diese Größe hat keine Zeile mit Drehzahlfaktoren; wir nehmen die niedrigste.",
    ),
    "assumed.speed_column": (
        "This series has no speed factors of its own; we use those of the SBk of the same size.",
        "Diese Baureihe hat keine eigenen Drehzahlfaktoren; wir nehmen die der gleich großen SBk.",
    ),
    "assumed.tooth_distance": (
        "The distance between the tooth centres is the length in the catalogue’s formula for radial capacity.",
        "Der Zahnmittenabstand ist die Länge aus der Katalogformel für den Radialversatz.",
    ),
    "assumed.tube": (
        "The spacer is a steel tube whose section follows from its mass and inertia per 10 mm.",
        "Das Zwischenstück ist ein Stahlrohr, dessen Querschnitt aus Masse und Trägheitsmoment je 10 mm folgt.",
    ),
    "assumed.shortest_spacer": (
        "The spacer is the shortest, {length} (no length given).",
        "Das Zwischenstück hat die Mindestlänge von {length} (keine Länge angegeben).",
    ),
    "assumed.rigid_hubs": (
        "The machine shafts go into the rigid hubs (d3, d4), the floating shaft into the toothed ones.",
        "Die Maschinenwellen sitzen in den starren Naben (d3, d4), die Zwischenwelle in den verzahnten.",
    ),
    "assumed.floating_length": (
        "The floating shaft is the shaft gap less E1 at each end.",
        "Die Zwischenwelle ist der Wellenabstand abzüglich E1 an jedem Ende.",
    ),
    "assumed.floating_diameter": (
        "The floating shaft is solid steel of {diameter}, the largest bore (no diameter given).",
        "Die Zwischenwelle ist eine Vollwelle aus Stahl mit {diameter}, der größten Bohrung (kein Durchmesser angegeben).",
    ),
    "assumed.shear_limit": (
        "A nominal shear stress up to 125 N/mm² is acceptable: the most that the ratings put on these bores.",
        "Eine Nennschubspannung bis 125 N/mm² ist zulässig: das Höchste, was die Nennwerte in diesen Bohrungen ergeben.",
    ),
    "assumed.half_inertia": (
        "Half of the coupling’s inertia lies on each side.",
        "Je die Hälfte des Trägheitsmoments der Kupplung liegt auf jeder Seite.",
    ),
    "assumed.stiffness_by_load": (
        "The stiffness is linear between the printed loads, and constant beyond them.",
        "Die Steife verläuft zwischen den gedruckten Laststufen linear und bleibt außerhalb konstant.",
    ),
    "assumed.scatter": (
        "The stiffness may be 20 % above or below its printed value.",
        "Die Steife kann 20 % über oder unter dem gedruckten Wert liegen.",
    ),
    "assumed.amplitudes_added": (
        "The amplitudes of all orders add up, whatever their phase, and hold at every speed.",
        "Die Amplituden aller Ordnungen addieren sich ohne Rücksicht auf die Phase und gelten bei jeder Drehzahl.",
    ),
    "assumed.heat_derating": (
        "Above 30 °C the permitted power loss falls linearly, to nothing at 100 °C.",
        "Über 30 °C sinkt die zulässige Verlustleistung linear, bis auf null bei 100 °C.",
    ),
    "assumed.unloaded_start": ("The engine starts without load.", "Der Motor startet ohne Last."),
    "assumed.shock_under_load": ("The start shock adds to the nominal torque.", "Der Anlaufstoß kommt zum Nennmoment hinzu."),
    "assumed.speed_share": (
        "Above {speed} the maker asks for smaller offsets without a figure; we reduce the limits as the speed rises.",
        "Über {speed} verlangt der Hersteller kleineren Versatz, ohne einen Wert zu nennen; wir senken die Grenzen im Verhältnis der Drehzahlen.",
    ),
    "assumed.alignment_share": (
        "With any grade, and with vibration, we allow the 20 % of each offset limit that the maker names for aligning.",
        "Bei jeder Sorte und auch bei Schwingungen lassen wir die 20 % jeder Versatzgrenze zu, die der Hersteller zum Ausrichten nennt.",
    ),
    "assumed.axial_float": (
        "A gear coupling floats by 0.5 mm, the least that a retaining ring leaves.",
        "Eine Zahnkupplung hat 0,5 mm Axialspiel, das Wenigste, was ein Haltering lässt.",
    ),
    "assumed.load_cycles": (
        "Each start is a load cycle: {starts} an hour, {hours} h on every day, for ten years.",
        "Jeder Anlauf ist ein Lastwechsel: {starts} je Stunde, {hours} h an jedem Tag, zehn Jahre lang.",
    ),
    "assumed.key_steel": (
        "Keys are screened at 1.5 times the nominal torque, or the peak, against {limit} for steel.",
        "Passfedern werden mit dem 1,5-fachen Nennmoment oder der Spitze überschlagen, gegen {limit} für Stahl.",
    ),
    "assumed.key_grey_iron": (
        "Keys are screened at 1.5 times the nominal torque, or the peak, against {limit} for grey-iron hubs.",
        "Passfedern werden mit dem 1,5-fachen Nennmoment oder der Spitze überschlagen, gegen {limit} für Naben aus Grauguss.",
    ),
    "assumed.full_day": (
        "It runs 24 h a day (no hours given).",
        "Betrieb 24 h am Tag (keine Stunden angegeben).",
    ),
    "assumed.motor_shaft": (
        "The driving shaft is {shaft}, that of a standard motor {frame} (none given). Confirm it.",
        "Die Antriebswelle hat {shaft}, wie beim Normmotor {frame} (keine angegeben). Bitte bestätigen.",
    ),
    "assumed.derived_load_class_plain": (
        "Load class {value}, which we infer from “{machine}”.",
        "Belastungsklasse {value}, von uns aus „{machine}“ abgeleitet.",
    ),
    "note.keyway": (
        "The largest bore assumes a keyway to DIN 6885. Keys are only screened: the shaft-hub joint is yours to verify.",
        "Die größte Bohrung setzt eine Nut nach DIN 6885 voraus. Passfedern sind nur überschlagen: Die Welle-Nabe-Verbindung müssen Sie selbst nachrechnen.",
    ),
    "note.irregularity": (
        "The engine factors assume a cyclic irregularity of 1:100 or better.",
        "Die Faktoren für Verbrennungsmotoren setzen einen Ungleichförmigkeitsgrad von 1:100 oder besser voraus.",
    ),
    "note.load_unknown": (
        "No driven machine was given: this holds only without heavy shocks.",
        "Keine Arbeitsmaschine angegeben: Dies gilt nur ohne schwere Stöße.",
    ),
    "step.own_factor": ("At least your service factor", "Mindestens Ihr Betriebsfaktor"),
    "step.speed_share": (
        "Share of the offset limits at this speed",
        "Anteil der Versatzgrenzen bei dieser Drehzahl",
    ),
    "step.offset_sum": (
        "Share of the offset limits that is used",
        "Genutzter Anteil der Versatzgrenzen",
    ),
    "step.largest_share": (
        "Largest share of one offset limit",
        "Größter Anteil an einer Versatzgrenze",
    ),
    "step.key_torque": (
        "Torque on the keys",
        "Moment an den Passfedern",
    ),
    "step.key_pressure": (
        "Pressure on the key",
        "Pressung an der Passfeder",
    ),
    "step.two_keys": (
        "With two keys",
        "Mit zwei Passfedern",
    ),
    "step.inch_keyway": (
        "Bore with the inch keyway",
        "Bohrung mit Zollnut",
    ),
    "step.metric_keyway": (
        "Largest bore with its metric keyway",
        "Größte Bohrung mit ihrer metrischen Nut",
    ),
    "step.load_cycles": (
        "Starts in ten years",
        "Anläufe in zehn Jahren",
    ),
    "note.short_days": (
        "No daily hours were given, so this holds for under {hours} a day. Continuous duty would need {size}.",
        "Ohne Angabe der Betriebsstunden gilt dies für weniger als {hours} am Tag. Für Dauerbetrieb wäre nötig: {size}.",
    ),
    "note.below_derived": (
        "{field}: yours is lower than the {value} that follows from the driven machine.",
        "{field}: Ihre Angabe liegt unter dem Wert {value}, der aus der Arbeitsmaschine folgt.",
    ),
    "note.no_size": ("another series", "eine andere Baureihe"),
    "note.load_cycles": (
        "1.5 times the rated torque holds for 10⁵ load cycles, 3 times for 10³.",
        "Das 1,5-fache Nenndrehmoment gilt für 10⁵ Lastwechsel, das 3-fache für 10³.",
    ),
    "note.built_for_vertical": ("This series is built for vertical shafts.", "Diese Baureihe ist für senkrechte Wellen gebaut."),
    "note.atex_certificate": (
        "The marking follows Directive 94/9/EC, since replaced. Ask for the current certificate and its instructions.",
        "Die Kennzeichnung folgt der inzwischen abgelösten Richtlinie 94/9/EG. Verlangen Sie die aktuelle Bescheinigung samt Zusatzanweisung.",
    ),
    "note.angle_in_doubt": (
        "The printed radial offsets of this size fit an angle of only {angle} per half, and yours is larger. Have the maker confirm it.",
        "Der gedruckte Radialversatz dieser Größe passt nur zu {angle} je Hälfte, und Ihr Winkel ist größer. Lassen Sie ihn vom Hersteller bestätigen.",
    ),
    "note.without_brake": (
        "None of the catalogue’s drums or discs was named. Without one, the coupling has {mass} and {inertia}.",
        "Es ist keine Trommel oder Scheibe aus dem Katalog genannt. Ohne sie hat die Kupplung {mass} und {inertia}.",
    ),
    "note.without_span": (
        "Totals with the spacer or shaft are unknown. The two halves alone have {mass} and {inertia}.",
        "Die Gesamtwerte mit Zwischenstück oder -welle sind unbekannt. Die beiden Hälften allein haben {mass} und {inertia}.",
    ),
    "note.closed_spacer": (
        "A spacer over about 400 mm has closed ends and needs no lubricant of its own.",
        "Ein Zwischenstück über etwa 400 mm hat geschlossene Enden und braucht keinen eigenen Schmierstoff.",
    ),
    "note.floating_diameter": (
        "Make the floating shaft {diameter} in diameter: the checks rest on that.",
        "Führen Sie die Zwischenwelle mit {diameter} Durchmesser aus: Darauf beruhen die Nachweise.",
    ),
    "note.grade_chosen": (
        "Grade {grade} was chosen by the vibration check, which tries {order} in turn.",
        "Sorte {grade} ergab sich aus der Drehschwingungsrechnung, die {order} der Reihe nach prüft.",
    ),
    "note.vibration_model": (
        "The torsional model is after DIN 740-2, with no claim of conformity. It has no crankshaft or gearbox modes.",
        "Das Drehschwingungsmodell lehnt sich an DIN 740-2 an, ohne Anspruch auf Normkonformität. Eigenformen von Kurbelwelle und Getriebe enthält es nicht.",
    ),
    "note.printed_stiffness": (
        "The catalogue’s stiffness was used, not the one that you entered.",
        "Gerechnet wurde mit der Steife aus dem Katalog, nicht mit Ihrer Eingabe.",
    ),
    "note.stiff_coupling": (
        "A stiff coupling passes the pulsating torque on to the other machine.",
        "Eine drehsteife Kupplung gibt das pulsierende Moment an die andere Maschine weiter.",
    ),
    "note.also_all_day": (
        "No daily hours were given, so the factor is that for under {hours} a day. This size also holds for continuous duty.",
        "Ohne Angabe der Betriebsstunden gilt der Faktor für weniger als {hours} am Tag. Diese Größe reicht auch für Dauerbetrieb.",
    ),
    "note.likely_shaft": (
        "A standard motor’s shaft ({shaft}) does not fit; {size} would take it.",
        "Die Welle eines Normmotors ({shaft}) passt nicht; {size} nähme sie auf.",
    ),
    "note.likely_shaft_no_size": (
        "A standard motor’s shaft ({shaft}) fits no size of this series that suits the duty.",
        "Die Welle eines Normmotors ({shaft}) passt in keine geeignete Größe dieser Baureihe.",
    ),
    "note.brake_offsets": (
        "The offset limits are the coupling’s. The brake may allow less.",
        "Die Versatzgrenzen sind die der Kupplung. Die Bremse kann weniger zulassen.",
    ),
    "note.braking_torque": (
        "If the braking torque is above the motor’s, give it as the peak torque⟦ (peak_torque)⟧.",
        "Liegt das Bremsmoment über dem Motormoment, geben Sie es als Spitzenmoment an⟦ (peak_torque)⟧.",
    ),
    "note.guard": (
        "The coupling needs a guard.",
        "Die Kupplung braucht eine Schutzhaube.",
    ),
    "note.balancing": (
        "The rim runs at {speed}. Above 30 m/s we advise balancing to G 6.3 (ISO 21940-11): an eccentricity of at most {eccentricity} µm.",
        "Der Umfang läuft mit {speed}. Über 30 m/s raten wir zum Auswuchten nach G 6,3 (ISO 21940-11): höchstens {eccentricity} µm Exzentrizität.",
    ),
    "vibration.idle": ("idle", "dem Leerlauf"),
    "vibration.lowest_speed": ("the lowest speed", "der kleinsten Drehzahl"),
    "vibration.below": (
        "Order {order} resonates at {speed}, below {lowest}.",
        "Ordnung {order} hat ihre Resonanz bei {speed}, unter {lowest}.",
    ),
    "vibration.passed": (
        "Order {order} resonates at {speed}, below {lowest}; passing it reaches {share} of the limit.",
        "Ordnung {order} hat ihre Resonanz bei {speed}, unter {lowest}; die Durchfahrt erreicht {share} des Grenzwerts.",
    ),
    "vibration.inside": (
        "Order {order} resonates at {speed}, inside the speed range.",
        "Ordnung {order} hat ihre Resonanz bei {speed}, im Betriebsbereich.",
    ),
    "vibration.close": (
        "Order {order} resonates at {speed}; the scatter of the stiffness can move that into the speed range.",
        "Ordnung {order} hat ihre Resonanz bei {speed}; die Streuung der Steife kann sie in den Betriebsbereich rücken.",
    ),
    "vibration.above": (
        "Order {order} resonates at {speed}, above the top speed.",
        "Ordnung {order} hat ihre Resonanz bei {speed}, über der Höchstdrehzahl.",
    ),
    "vibration.bearable": (
        "Of order {order} alone, this size would bear an amplitude of {amplitude}.",
        "Von Ordnung {order} allein ertrüge diese Größe eine Amplitude von {amplitude}.",
    ),
    "assumed.from_factor": (
        "{field}: {value}, from your factor of {factor} (no machine given).",
        "{field}: {value}, aus Ihrem Faktor {factor} (keine Arbeitsmaschine angegeben).",
    ),
    "assumed.rim_speed": (
        "A brake may run at up to {limit}, as grey-iron hubs do.",
        "Eine Bremse darf bis {limit} laufen, wie Naben aus Grauguss.",
    ),
    "assumed.drum_table": (
        "The untitled table of the catalogue lists two brake drums for each size.",
        "Die Tabelle ohne Titel im Katalog nennt zwei Bremstrommeln je Größe.",
    ),
    "assumed.whole_shock": (
        "Without inertias, the whole start shock is taken to reach the coupling.",
        "Ohne Trägheitsmomente rechnen wir so, als träfe der ganze Anfahrstoß die Kupplung.",
    ),
    "note.without_drum": (
        "The drum’s mass and inertia are not printed, and are not in the figures.",
        "Masse und Trägheitsmoment der Trommel sind nicht abgedruckt und in den Werten nicht enthalten.",
    ),
    "note.unknown_machine": (
        "“{text}” is not a known machine, so pulsation and lifting are unchecked.",
        "„{text}“ ist keine bekannte Maschine; Pulsation und Hubbetrieb sind daher nicht geprüft.",
    ),
    "note.rope_drum": (
        "If a rope drum rests on this coupling, it needs a barrel coupling instead.",
        "Stützt sich eine Seiltrommel auf diese Kupplung, ist stattdessen eine Tonnenkupplung nötig.",
    ),
}
