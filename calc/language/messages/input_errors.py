"""How input was read, and what is wrong with it."""

TEXTS = {
    "kind.power": ("a power (kW, W, MW, hp, PS)", "eine Leistung (kW, W, MW, PS, hp)"),
    "kind.torque": ("a torque (Nm, kNm, lbf·ft, lbf·in, kgf·m)", "ein Drehmoment (Nm, kNm, kpm, lbf·ft, lbf·in)"),
    "kind.speed": ("a speed (1/min, rpm, rad/s)", "eine Drehzahl (1/min, U/min, rad/s)"),
    "kind.length": ("a length (mm, m, in)", "eine Länge (mm, m, Zoll)"),
    "kind.temperature": ("a temperature (°C, °F)", "eine Temperatur (°C, °F)"),
    "kind.angle": ("an angle (°, mrad)", "ein Winkel (°, mrad)"),
    "kind.inertia": ("an inertia (kg m², lb·ft²)", "ein Trägheitsmoment (kg m², lb·ft²)"),
    "kind.stiffness": ("a torsional stiffness (Nm/rad, kNm/rad)", "eine Drehfedersteife (Nm/rad, kNm/rad)"),
    "kind.velocity": ("a velocity (m/s, ft/min)", "eine Geschwindigkeit (m/s, ft/min)"),
    "kind.frequency": ("a frequency (Hz)", "eine Frequenz (Hz)"),
    "kind.time": ("a time (h)", "eine Dauer (h)"),
    "kind.rate": ("a count per hour", "eine Anzahl je Stunde"),
    "kind.mass": ("a mass", "eine Masse"),
    "kind.volume": ("a volume", "ein Volumen"),
    "kind.share": ("a percentage", "ein Prozentwert"),
    "kind.other": ("another quantity", "eine andere Größe"),
    "kind.number": ("a plain number", "eine Zahl ohne Einheit"),
    "reading.converted": ("{text} = {value}", "{text} = {value}"),
    "reading.ambiguous": (
        "“{text}” was read as {value}, not as {other}.",
        "„{text}“ wurde als {value} gelesen, nicht als {other}.",
    ),
    "reading.in_field": ("{field}: {reading}", "{field}: {reading}"),
    "reading.multiple": ("{multiple} × nominal torque = {value}", "{multiple} × Nennmoment = {value}"),
    "reading.range": ("From {low} to {high}", "Von {low} bis {high}"),
    "reading.safe_area": ("no explosion protection", "kein Explosionsschutz"),
    "reading.frame": ("{value}, the usual shaft of frame {frame}.", "{value}, die übliche Welle der Baugröße {frame}."),
    "stated.frame_power": (
        "The power is {power}, the usual rating of frame {frame}. Enter the one on the nameplate.",
        "Als Leistung gelten {power}, die übliche der Baugröße {frame}. Geben Sie die vom Typenschild ein.",
    ),
    "warning.stricter": (
        "{field} is given twice ({stated}). The stricter reading counts: {value}.",
        "{field} ist doppelt angegeben ({stated}). Es gilt die strengere Lesart: {value}.",
    ),
    "error.frame_or_fit": (
        "“{text}” can be a motor’s frame or a diameter with its fit. Put IEC before a frame, or give the diameter alone.",
        "„{text}“ kann eine Motorbaugröße oder ein Durchmesser mit Passung sein. Setzen Sie IEC vor die Baugröße, oder nennen Sie nur den Durchmesser.",
    ),
    "warning.division": (
        "The North American classification was translated to {value}. An ATEX marking is no approval there: ask whether the site accepts it.",
        "Die nordamerikanische Einstufung wurde in {value} übersetzt. Eine ATEX-Kennzeichnung ist dort keine Zulassung: Fragen Sie, ob der Betreiber sie anerkennt.",
    ),
    "error.atex": (
        "“{text}” is not a known zone or marking. Write it like Zone 1, Zone 22, 2G, II 2G Ex h IIB T4, or safe area.",
        "„{text}“ ist keine bekannte Zone oder Kennzeichnung. Schreiben Sie etwa Zone 1, Zone 22, 2G, II 2G Ex h IIB T4 oder kein Ex.",
    ),
    "step.ratio": ("Gear ratio", "Übersetzung"),
    "step.at_output": ("{field}, at the gearbox’s output", "{field}, am Getriebeabtrieb"),
    "stated.motor_side": (
        "This is the coupling between driver and gearbox. For the one behind the gearbox, choose the output side⟦ (side = output)⟧.",
        "Ausgelegt ist die Kupplung zwischen Antrieb und Getriebe. Für die hinter dem Getriebe wählen Sie die Abtriebsseite⟦ (side = output)⟧.",
    ),
    "stated.output_side": (
        "This is the coupling behind the gearbox: {torque} at {speed}, with nothing taken off for losses. Its driving shaft is the gearbox’s.",
        "Ausgelegt ist die Kupplung hinter dem Getriebe: {torque} bei {speed}, ohne Abzug von Verlusten. Ihre Antriebswelle ist die des Getriebes.",
    ),
    "stated.geared": (
        "Taken as the driver’s, and converted with the ratio {ratio}: {fields}.",
        "Als Wert des Antriebs gelesen und mit der Übersetzung {ratio} umgerechnet: {fields}.",
    ),
    "stated.not_geared": (
        "Taken to hold at the gearbox’s output as entered: {fields}.",
        "Unverändert als Wert am Getriebeabtrieb gelesen: {fields}.",
    ),
    "stated.machine": ("“{text}” was taken as “{name}”{k1}.", "„{text}“ wurde als „{name}“ eingestuft{k1}."),
    "stated.comparable": (
        "The list of machines has no row for “{text}”. We took “{name}”{k1} as comparable; that is our choice, not the maker’s.",
        "Die Maschinenliste hat keine Zeile für „{text}“. Als vergleichbar gilt hier „{name}“{k1}; das ist unsere Wahl, nicht die des Herstellers.",
    ),
    "stated.corrected": (
        "A typing error was assumed, and read as: {words}.",
        "Angenommen wurde ein Tippfehler, gelesen als: {words}.",
    ),
    "stated.other_rows": (
        "If another row fits better, name it: {rows}.",
        "Passt eine andere Zeile besser, nennen Sie sie: {rows}.",
    ),
    "stated.row": ("{name}{k1}", "{name}{k1}"),
    "stated.k1": (" (K1\xa0{k1})", " (K1\xa0{k1})"),
    "assumed.listed_load_class": (
        "Load class {value}: RINGSPANN counts “{machine}” among the machines with heavy shocks (row {row}), though RENK’s K1 is only {k1}.",
        "Belastungsklasse {value}: RINGSPANN zählt „{machine}“ zu den Maschinen mit starken Stößen (Zeile {row}), obwohl RENKs K1 nur {k1} beträgt.",
    ),
    "warning.other_motor": (
        "The standard motor ({frame}) does not match the power, speed or driver that you entered. Check the driving shaft.",
        "Der Normmotor ({frame}) passt nicht zur eingegebenen Leistung, Drehzahl oder Antriebsmaschine. Prüfen Sie die Antriebswelle.",
    ),
    "warning.synchronous_speed": (
        "{speed} is the motor’s synchronous speed. Its rated speed is a little lower and its torque higher: enter the speed on the nameplate.",
        "{speed} ist die Synchrondrehzahl des Motors. Seine Nenndrehzahl liegt etwas darunter, sein Moment darüber: Geben Sie die Drehzahl vom Typenschild ein.",
    ),
    "error.not_a_number": (
        "“{text}” is not a number. Write it like 7.5 or 7,5.",
        "„{text}“ ist keine Zahl. Schreiben Sie etwa 7,5 oder 7.5.",
    ),
    "error.not_text": ("Give this as text.", "Geben Sie dies als Text an."),
    "error.not_catalogs": ("Pass what load_catalogs() returns.", "Übergeben Sie das Ergebnis von load_catalogs()."),
    "error.too_long": ("At most {most} characters are possible.", "Höchstens {most} Zeichen sind möglich."),
    "error.range": ("The value must be from {low} to {high}{unit}.", "Der Wert muss zwischen {low} und {high}{unit} liegen."),
    "error.whole_range": (
        "The value must be a whole number from {low} to {high}{unit}.",
        "Der Wert muss eine ganze Zahl von {low} bis {high}{unit} sein.",
    ),
    "error.ambiguous": (
        "“{text}” can mean {first} or {second}, and the other numbers do not settle it. Write it without a thousands mark, or with one more decimal.",
        "„{text}“ kann {first} oder {second} bedeuten, und die übrigen Zahlen klären es nicht. Schreiben Sie den Wert ohne Tausendertrennzeichen oder mit einer Nachkommastelle mehr.",
    ),
    "error.fraction": (
        "“{text}” is not one clear value, and may be two values. Give the one that counts, or a fraction with its unit, like 7/8 in.",
        "„{text}“ ist kein eindeutiger Wert; es können zwei Werte sein. Nennen Sie den maßgebenden oder einen Bruch mit Einheit, etwa 7/8 in.",
    ),
    "error.glued_one": (
        "“{text}” can mean {short} or {long} {unit}. Leave out the unit.",
        "„{text}“ kann {short} oder {long} {unit} bedeuten. Lassen Sie die Einheit weg.",
    ),
    "error.unknown_unit": (
        "“{text}” is not a known unit. This field takes {wanted}.",
        "„{text}“ ist keine bekannte Einheit. Gebraucht wird {wanted}.",
    ),
    "error.wrong_kind": (
        "“{text}” is for {found}, but this field takes {wanted}.",
        "Mit „{text}“ ist {found} gemeint; gebraucht wird aber {wanted}.",
    ),
    "error.did_you_mean": (" Did you mean {names}?", " Meinten Sie {names}?"),
    "error.unknown_field": ("There is no such field.{hint}", "Dieses Feld gibt es nicht.{hint}"),
    "error.unknown_choice": ("“{text}” is none of: {choices}.{hint}", "„{text}“ gehört nicht zu: {choices}.{hint}"),
    "error.unknown_series": (
        "There is no series or family “{text}”.{hint}",
        "Eine Baureihe oder Familie „{text}“ gibt es nicht.{hint}",
    ),
    "error.unknown_size": (
        "{series} has no size “{text}”. Its sizes are {sizes}.",
        "{series} hat keine Größe „{text}“. Es gibt {sizes}.",
    ),
    "error.size_needs_series": (
        "A size needs exactly one series. Choose it, or give the size’s full name.",
        "Zu einer Größe gehört genau eine Baureihe. Wählen Sie sie, oder nennen Sie den vollen Namen der Größe.",
    ),
    "error.one_series": ("Name one series: {series}.", "Nennen Sie eine einzelne Baureihe: {series}."),
    "error.unknown_machine": (
        "“{text}” is not known as a driven machine. Name its kind, like pump, fan or crusher, or give the factor.{hint}",
        "„{text}“ ist nicht als Arbeitsmaschine bekannt. Nennen Sie ihre Art, etwa Pumpe, Lüfter oder Brecher, oder geben Sie den Faktor an.{hint}",
    ),
    "error.unknown_motor": (
        "“{text}” is not in the list of standard motors.{hint}",
        "„{text}“ steht nicht in der Liste der Normmotoren.{hint}",
    ),
    "error.required": ("This value is needed.", "Dieser Wert wird gebraucht."),
    "error.power_or_torque": ("Give the power or the torque.", "Geben Sie die Leistung oder das Drehmoment an."),
    "error.ratio_or_speed": (
        "For the output side, give the gear ratio or the output speed.",
        "Geben Sie für die Abtriebsseite die Übersetzung oder die Abtriebsdrehzahl an.",
    ),
    "error.other_ratio": (
        "Speed and gear ratio give {speed}. Correct one of the three, or leave out the ratio.",
        "Aus Drehzahl und Übersetzung folgen {speed}. Berichtigen Sie einen der drei Werte, oder lassen Sie die Übersetzung weg.",
    ),
    "error.motors_shaft": (
        "This is the motor’s shaft. On the output side, give the diameter of the gearbox’s output shaft, or leave it empty.",
        "Das ist die Motorwelle. Geben Sie auf der Abtriebsseite den Durchmesser der Getriebewelle an, oder lassen Sie das Feld leer.",
    ),
    "error.sae_behind_gearbox": (
        "The flywheel is on the motor side. Leave it out for the output side.",
        "Das Schwungrad sitzt auf der Motorseite. Lassen Sie es für die Abtriebsseite weg.",
    ),
    "error.excitation_behind_gearbox": (
        "The vibration model has no gearbox. Leave out the excitation for the output side, and have the whole train calculated.",
        "Das Schwingungsmodell kennt kein Getriebe. Lassen Sie die Anregung für die Abtriebsseite weg, und lassen Sie den ganzen Strang berechnen.",
    ),
    "error.above_temperature": (
        "This must not be above the temperature, {temperature}.",
        "Der Wert darf nicht über der Temperatur von {temperature} liegen.",
    ),
    "error.above_speed": (
        "This must not be above the speed, {speed}.",
        "Der Wert darf nicht über der Drehzahl von {speed} liegen.",
    ),
    "error.below_speed": (
        "This must not be below the speed, {speed}.",
        "Der Wert darf nicht unter der Drehzahl von {speed} liegen.",
    ),
    "error.below_nominal": (
        "A peak cannot be below the nominal torque, {torque}. Write a multiple of it as “2.8 x” or “280 %”.",
        "Eine Spitze kann nicht unter dem Nennmoment von {torque} liegen. Ein Vielfaches schreiben Sie „2,8 x“ oder „280 %“.",
    ),
    "error.not_together": (
        "This cannot be given together with “{field}”⟦ ({name})⟧.",
        "Das lässt sich nicht zusammen mit „{field}“⟦ ({name})⟧ angeben.",
    ),
    "error.excitation_form": (
        "“{text}” is not a list of order:amplitude entries, like 1.5:300; 3:40%.",
        "„{text}“ ist keine Liste der Form Ordnung:Amplitude, etwa 1,5:300; 3:40%.",
    ),
    "error.excitation_order": ("The order in “{entry}”: {cause}", "Die Ordnung in „{entry}“: {cause}"),
    "error.excitation_amplitude": ("The amplitude in “{entry}”: {cause}", "Die Amplitude in „{entry}“: {cause}"),
    "error.too_many_orders": (
        "At most {most} orders are possible; there are {count}.",
        "Höchstens {most} Ordnungen sind möglich; angegeben sind {count}.",
    ),
    "error.damaged_link": (
        "This link is damaged at “{text}”, so nothing was calculated. Ask for the whole link, or enter the duty.",
        "Dieser Link ist bei „{text}“ beschädigt; es wurde nichts berechnet. Lassen Sie sich den ganzen Link geben, oder tragen Sie die Betriebsdaten ein.",
    ),
    "file.not_text": (
        "This is not a text file in UTF-8, UTF-16 or Windows-1252. Save it as CSV.",
        "Das ist keine Textdatei in UTF-8, UTF-16 oder Windows-1252. Speichern Sie sie als CSV.",
    ),
    "file.open_quote": (
        "A quotation mark in line {line} is never closed, or that line is far too long.",
        "Ein Anführungszeichen in Zeile {line} wird nicht geschlossen, oder die Zeile ist viel zu lang.",
    ),
    "file.stray_cell": (
        "“{text}” stands in a column without a heading. Is a separator misplaced?",
        "„{text}“ steht in einer Spalte ohne Überschrift. Ist ein Trennzeichen verrutscht?",
    ),
    "file.too_large": (
        "The file is larger than the limit of {megabytes} MB. Split it.",
        "Die Datei ist größer als die Grenze von {megabytes} MB. Teilen Sie sie auf.",
    ),
    "file.unreadable": ("The file cannot be read: {cause}.", "Die Datei lässt sich nicht lesen: {cause}."),
    "file.named": ("{file}: {cause}", "{file}: {cause}"),
    "file.unwritable": ("{file} cannot be written: {cause}.", "{file} lässt sich nicht schreiben: {cause}."),
    "error.two_values": (
        "“{text}” is two values. Give the one that counts; for a range of speeds there are the fields min_speed and max_speed.",
        "„{text}“ sind zwei Werte. Nennen Sie den maßgebenden; für einen Drehzahlbereich gibt es die Felder min_speed und max_speed.",
    ),
    "error.two_drivers": (
        "“{text}” names two kinds of driver. Name the one that drives this coupling.",
        "„{text}“ nennt zwei Arten von Antrieb. Nennen Sie den, der diese Kupplung antreibt.",
    ),
    "warning.other_driver": (
        "“{text}” names another driver ({driver}) than the one that you gave ({given}), which was used.",
        "„{text}“ nennt einen anderen Antrieb ({driver}) als den angegebenen ({given}), mit dem gerechnet wurde.",
    ),
    "stated.driver_from": ("The driver follows from “{text}”: {driver}.", "Der Antrieb folgt aus „{text}“: {driver}."),
    "stated.flywheel_engine": (
        "A flywheel means an engine (no driver given).",
        "Ein Schwungrad bedeutet einen Verbrennungsmotor (kein Antrieb angegeben).",
    ),
    "stated.marking_from": (
        "Explosion protection follows from “{text}”: {value}.",
        "Der Explosionsschutz folgt aus „{text}“: {value}.",
    ),
}
