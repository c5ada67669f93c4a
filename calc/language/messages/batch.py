"""Drive lists."""

TEXTS = {
    "batch.empty": (
        "The list is empty. Start from the template: a header row, then a drive per row.",
        "Die Liste ist leer. Beginnen Sie mit der Vorlage: eine Kopfzeile, dann je Zeile ein Antrieb.",
    ),
    "batch.no_rows": (
        "The list has a header but no drives. Add a drive per row below it.",
        "Die Liste hat eine Kopfzeile, aber keine Antriebe. Tragen Sie darunter je Zeile einen Antrieb ein.",
    ),
    "batch.pdf": (
        "This is a PDF. Copy its table into a spreadsheet and save that as XLSX or CSV.",
        "Das ist eine PDF-Datei. Kopieren Sie ihre Tabelle in eine Tabellenkalkulation und speichern Sie sie als XLSX oder CSV.",
    ),
    "batch.xls": (
        "This is an old .xls workbook, or one with a password. Save it as XLSX or CSV without a password.",
        "Das ist eine alte .xls-Mappe oder eine mit Kennwort. Speichern Sie sie ohne Kennwort als XLSX oder CSV.",
    ),
    "batch.not_a_workbook": (
        "This is not a readable XLSX workbook. Open it in your spreadsheet and save it as XLSX or CSV.",
        "Das ist keine lesbare XLSX-Mappe. Öffnen Sie sie in Ihrer Tabellenkalkulation und speichern Sie sie als XLSX oder CSV.",
    ),
    "batch.markup": (
        "This is an HTML or XML file, whatever its name says. Open it in your spreadsheet and save it as XLSX or CSV.",
        "Das ist eine HTML- oder XML-Datei, wie immer sie heißt. Öffnen Sie sie in Ihrer Tabellenkalkulation und speichern Sie sie als XLSX oder CSV.",
    ),
    "batch.no_sheet": (
        "There is no sheet “{sheet}”. The workbook has: {sheets}.",
        "Ein Blatt „{sheet}“ gibt es nicht. Die Mappe enthält: {sheets}.",
    ),
    "batch.no_sheets": (
        "Only a workbook has sheets, and this is a text file.",
        "Nur eine Mappe hat Blätter; dies ist eine Textdatei.",
    ),
    "batch.unknown_encoding": (
        "The file’s text encoding was not recognised. Save it as “CSV UTF-8” or as XLSX.",
        "Die Zeichenkodierung der Datei wurde nicht erkannt. Speichern Sie sie als „CSV UTF-8“ oder als XLSX.",
    ),
    "batch.wrong_encoding": (
        "The file cannot be read in the encoding “{encoding}”.",
        "Die Datei lässt sich in der Kodierung „{encoding}“ nicht lesen.",
    ),
    "batch.unpacked_too_large": (
        "Unpacked, the workbook is larger than the limit of {megabytes} MB. Split it, or save the list as CSV.",
        "Entpackt ist die Mappe größer als die Grenze von {megabytes} MB. Teilen Sie sie auf, oder speichern Sie die Liste als CSV.",
    ),
    "batch.too_many_rows": (
        "The list has more than the limit of {rows} rows. Split it.",
        "Die Liste überschreitet die Grenze von {rows} Zeilen. Teilen Sie sie auf.",
    ),
    "batch.too_many_columns": (
        "Line {line} has more than the limit of {columns} columns. Delete those that you do not need.",
        "Zeile {line} überschreitet die Grenze von {columns} Spalten. Löschen Sie nicht benötigte.",
    ),
    "batch.no_header": (
        "No header was found. One row must name the columns, with “Speed” and “Power” or “Torque” among them. See the template.",
        "Es wurde keine Kopfzeile gefunden. Eine Zeile muss die Spalten benennen, darunter „Drehzahl“ und „Leistung“ oder „Drehmoment“. Siehe die Vorlage.",
    ),
    "batch.no_header_in": (
        "No header was found. The file’s encoding may be the cause: it was read as {encoding}. Save it as “CSV UTF-8” or XLSX, and name the columns “Speed” and “Power” or “Torque”.",
        "Es wurde keine Kopfzeile gefunden. Das kann an der Zeichenkodierung liegen: Die Datei wurde als {encoding} gelesen. Speichern Sie sie als „CSV UTF-8“ oder XLSX, und nennen Sie die Spalten „Drehzahl“ und „Leistung“ oder „Drehmoment“.",
    ),
    "batch.no_field": (
        'No header was found that has “{field}”; line {line} comes closest. Say which column it is⟦ (--column "HEADING={name}")⟧, or give it as a default.',
        'Es wurde keine Kopfzeile mit „{field}“ gefunden; am nächsten kommt Zeile {line}. Ordnen Sie die Spalte zu⟦ (--column "ÜBERSCHRIFT={name}")⟧, oder geben Sie eine Vorgabe an.',
    ),
    "batch.transposed": (
        "The drives stand side by side, one per column. Paste the table transposed into a new sheet, so that each has a row.",
        "Die Antriebe stehen nebeneinander, je einer in einer Spalte. Fügen Sie die Tabelle transponiert in ein neues Blatt ein, sodass jeder eine Zeile hat.",
    ),
    "batch.another_table": (
        "Line {line} starts a table with other columns or units. Give each table a sheet or a file of its own.",
        "In Zeile {line} beginnt eine Tabelle mit anderen Spalten oder Einheiten. Legen Sie jede Tabelle in ein eigenes Blatt oder eine eigene Datei.",
    ),
    "batch.same_field": (
        "Columns {first} and {second} are both taken as “{field}”. Set one to “not used”⟦ (--column {second}=-)⟧, or rename it.",
        "Die Spalten {first} und {second} gelten beide als „{field}“. Stellen Sie eine auf „nicht verwendet“⟦ (--column {second}=-)⟧, oder benennen Sie sie um.",
    ),
    "batch.bad_correction": (
        '“{text}” is no correction. Write HEADING=FIELD, as in --column "Rated output=power [kW]".',
        '„{text}“ ist keine Zuordnung. Schreiben Sie ÜBERSCHRIFT=FELD, etwa --column "Abgabe=power [kW]".',
    ),
    "batch.no_column": (
        "There is no column “{column}”. The list has: {columns}.",
        "Eine Spalte „{column}“ gibt es nicht. Die Liste enthält: {columns}.",
    ),
    "batch.which_column": (
        "Several columns are called “{column}”. Give the number of one: {numbers}.",
        "Mehrere Spalten heißen „{column}“. Geben Sie die Nummer an: {numbers}.",
    ),
    "batch.unknown_field": (
        "“{text}” is no field. “coupling batch --help” lists them.",
        "„{text}“ ist kein Feld. „coupling batch --help“ nennt alle.",
    ),
    "batch.unknown_unit": (
        "The unit “{text}” for column “{column}” is not known.",
        "Die Einheit „{text}“ für Spalte „{column}“ ist unbekannt.",
    ),
    "batch.no_unit": (
        "The unit is missing, and other rows have different ones.",
        "Die Einheit fehlt, und andere Zeilen haben abweichende.",
    ),
    "batch.open_value": (
        "“{text}” is no value yet, and the drive cannot be sized without one.",
        "„{text}“ ist noch kein Wert; ohne ihn lässt sich der Antrieb nicht auslegen.",
    ),
    "batch.still_open": ("“{column}” is still open ({text}).", "„{column}“ ist noch offen ({text})."),
    "batch.no_speed_from": (
        "No speed follows from “{text}”. Give the speed, or one number of poles with 50 or 60 Hz.",
        "Aus „{text}“ folgt keine Drehzahl. Geben Sie die Drehzahl an oder eine einzelne Polzahl mit 50 oder 60 Hz.",
    ),
    "batch.from_poles": (
        "Speed {speed} assumed: {poles} poles at {mains} Hz, less {slip} % slip.",
        "Drehzahl {speed} angenommen: {poles}-polig bei {mains} Hz, abzüglich {slip} % Schlupf.",
    ),
    "batch.from_poles_alone": (
        "Speed {speed} assumed: {poles} poles at {mains} Hz (no frequency given), less {slip} % slip.",
        "Drehzahl {speed} angenommen: {poles}-polig bei {mains} Hz (keine Frequenz angegeben), abzüglich {slip} % Schlupf.",
    ),
    "batch.other_side": (
        "“{column}” belongs to the other side of the gearbox, and was not used.",
        "„{column}“ gehört zur anderen Seite des Getriebes und wurde nicht verwendet.",
    ),
    "batch.driver_from": (
        "Driver: {driver}, by the heading “{column}”.",
        "Antriebsmaschine: {driver}, nach der Überschrift „{column}“.",
    ),
    "batch.absorbed": (
        "“{column}” may be the absorbed power. The driver’s rating counts, and is usually higher.",
        "„{column}“ ist womöglich der Leistungsbedarf. Maßgebend ist die meist höhere Nennleistung des Antriebs.",
    ),
    "batch.contradiction": ("Two columns contradict each other ({cells}).", "Zwei Spalten widersprechen sich ({cells})."),
    "batch.disagree": (
        "The columns differ ({cells}). “{column}” was taken, as the harder case.",
        "Die Spalten weichen voneinander ab ({cells}). Als härterer Fall gilt „{column}“.",
    ),
    "batch.left_out": ("“{column}” was not read: {cause}", "„{column}“ wurde nicht gelesen: {cause}"),
    "batch.not_read": (
        "“{column}” ({text}) was not read, though it may bear on “{field}”.",
        "„{column}“ ({text}) wurde nicht gelesen, betrifft aber womöglich „{field}“.",
    ),
    "batch.remark": (
        "“{column}” was not read, and may state a requirement: “{text}”.",
        "„{column}“ wurde nicht gelesen und nennt womöglich eine Anforderung: „{text}“.",
    ),
    "batch.section": (
        "Line {line} was not read, and may state a requirement: “{text}”.",
        "Zeile {line} wurde nicht gelesen und nennt womöglich eine Anforderung: „{text}“.",
    ),
    "batch.guess": (
        "“{column}” was taken as “{field}” for want of a clearer heading. Check that.",
        "„{column}“ gilt mangels eindeutiger Überschrift als „{field}“. Bitte prüfen Sie das.",
    ),
    "batch.synchronous": (
        "“{column}” is taken as the speed. An induction motor runs a few per cent slower, with as much more torque.",
        "„{column}“ gilt als Drehzahl. Ein Asynchronmotor läuft einige Prozent langsamer, bei entsprechend höherem Moment.",
    ),
    "batch.only_speed": (
        "“{column}” is the only speed, so the coupling is sized for the shaft that runs at it.",
        "„{column}“ ist die einzige Drehzahl; ausgelegt wird daher die Kupplung auf dieser Welle.",
    ),
    "batch.gearboxes": (
        "A drive with a gearbox has two couplings. The motor side was sized; for the slow side, set “Coupling to size”⟦ (--side output)⟧.",
        "Ein Antrieb mit Getriebe hat zwei Kupplungen. Ausgelegt ist die Motorseite; für die langsame Seite wählen Sie in den Vorgaben die Abtriebsseite⟦ (--side output)⟧.",
    ),
    "batch.no_drives": (
        "Lines taken as headings, totals or notes, not as drives: {lines}.",
        "Als Überschriften, Summen oder Hinweise übergangene Zeilen: {lines}.",
    ),
    "batch.hidden_lines": ("Hidden rows were sized too: {lines}.", "Auch ausgeblendete Zeilen wurden ausgelegt: {lines}."),
    "batch.hidden_columns": ("Hidden columns were read too: {columns}.", "Auch ausgeblendete Spalten wurden gelesen: {columns}."),
    "batch.code_page": (
        "The file does not name its encoding, and was read as {encoding}. If names look garbled, save it as “CSV UTF-8”⟦ (or use --encoding)⟧.",
        "Die Datei nennt ihre Zeichenkodierung nicht und wurde als {encoding} gelesen. Sind Namen verstümmelt, speichern Sie sie als „CSV UTF-8“⟦ (oder nutzen Sie --encoding)⟧.",
    ),
    "batch.for_all": ("For all rows: {assumptions}", "Für alle Zeilen: {assumptions}"),
    "batch.with_unit": ("{field} [{unit}]", "{field} [{unit}]"),
    "batch.of_nominal": ("{field} [{unit} nominal torque]", "{field} [{unit} Nennmoment]"),
    "batch.helper.poles": ("Poles", "Polzahl"),
    "batch.helper.pole_pairs": ("Pole pairs", "Polpaarzahl"),
    "batch.helper.frequency": ("Mains frequency", "Netzfrequenz"),
    "batch.helper.unit": ("Unit of a column", "Einheit einer Spalte"),
    "batch.unit_of": ("Unit of column {number}", "Einheit der Spalte {number}"),
    "batch.sheet_choice": ("Sheet", "Blatt"),
    "batch.formula": (
        "The formula in this cell has no stored value. Open the workbook in a spreadsheet, let it calculate and save it.",
        "Zur Formel in dieser Zelle ist kein Wert gespeichert. Öffnen Sie die Mappe in einer Tabellenkalkulation, lassen Sie rechnen und speichern Sie.",
    ),
    "batch.formulas": (
        "The workbook’s formulas have no stored values. Open it in a spreadsheet, let it calculate and save it.",
        "Zu den Formeln der Mappe sind keine Werte gespeichert. Öffnen Sie sie in einer Tabellenkalkulation, lassen Sie rechnen und speichern Sie.",
    ),
    "batch.date": (
        "The spreadsheet has turned this cell into a date ({text}). Type the number again.",
        "Die Tabellenkalkulation hat aus dieser Zelle ein Datum gemacht ({text}). Geben Sie die Zahl neu ein.",
    ),
    "batch.short_row": (
        "The row ends after {count} of {all} cells. Is the file cut off, or a separator missing?",
        "Die Zeile endet nach {count} von {all} Zellen. Ist die Datei abgeschnitten, oder fehlt ein Trennzeichen?",
    ),
    "batch.long_row": (
        "The row has {count} cells, the header {all}. Put a number with a decimal comma in quotation marks.",
        "Die Zeile hat {count} Zellen, die Kopfzeile {all}. Setzen Sie Zahlen mit Dezimalkomma in Anführungszeichen.",
    ),
    "batch.unchecked": ("Not checked – {finding}", "Nicht geprüft – {finding}"),
    "batch.cell": ("line {line}, column {column}: {cause}", "Zeile {line}, Spalte {column}: {cause}"),
    "batch.row": ("line {line}, {field}: {cause}", "Zeile {line}, {field}: {cause}"),
    "batch.default": ("Default for {field}: {cause}", "Vorgabe für {field}: {cause}"),
    "batch.unused": ("Columns not used: {columns}", "Nicht verwendete Spalten: {columns}"),
    "batch.near_miss": (
        "Column “{column}” was not used. Did you mean “{field}”?",
        "Spalte „{column}“ wurde nicht verwendet. Meinten Sie „{field}“?",
    ),
    "batch.other_sheets": ("Only sheet “{sheet}” was read, not {others}.", "Gelesen wurde nur Blatt „{sheet}“, nicht {others}."),
    "batch.same_file": (
        "The output would replace the input. Choose another name.",
        "Die Ausgabe würde die Eingabe ersetzen. Wählen Sie einen anderen Namen.",
    ),
    "batch.output_kind": ("The output’s name must end in .xlsx or .csv.", "Der Name der Ausgabe muss auf .xlsx oder .csv enden."),
    "batch.no_folder": ("The folder {folder} does not exist.", "Den Ordner {folder} gibt es nicht."),
    "batch.summary": ("Rows: {rows}. {counts}.", "Zeilen: {rows}. {counts}."),
    "batch.count": ("{verdict}: {count}", "{verdict}: {count}"),
    "batch.sheet": ("Drives", "Antriebe"),
    "batch.line": ("Line", "Zeile"),
    "batch.column": ("Column", "Spalte"),
    "batch.first_value": ("First value", "Erster Wert"),
    "batch.taken_as": ("Taken as", "Verwendet als"),
    "batch.not_used": ("not used", "nicht verwendet"),
    "batch.all": ("All", "Alle"),
    "batch.filter": ("Show", "Anzeigen"),
    "batch.open": ("Open in the finder", "Im Finder öffnen"),
    "batch.page": ("Rows {first} to {last} of {count}", "Zeilen {first} bis {last} von {count}"),
    "batch.previous": ("Previous", "Zurück"),
    "batch.next": ("Next", "Weiter"),
    "verdict.refused": ("Refused", "Abgewiesen"),
    "output.designation": ("Designation", "Bezeichnung"),
    "output.verdict": ("Verdict", "Ergebnis"),
    "output.deciding_check": ("Deciding check", "Maßgebender Nachweis"),
    "output.utilisation": ("Utilisation [%]", "Auslastung [%]"),
    "output.order": ("Order line", "Bestellzeile"),
    "output.notes": ("Notes", "Hinweise"),
    "batch.helper.gearbox_input": ("Gearbox input shaft", "Getriebeeingangswelle"),
    "batch.helper.gearbox_output": ("Gearbox output shaft", "Getriebeausgangswelle"),
    "batch.helper.motor_shaft": ("Motor’s shaft", "Motorwelle"),
    "batch.helper.machine_shaft": ("Machine’s shaft", "Maschinenwelle"),
    "batch.helper.output_torque": ("Torque at the gearbox’s output", "Drehmoment am Getriebeabtrieb"),
    "batch.struck_lines": (
        "Text that is struck through was left out, in lines {lines}.",
        "Durchgestrichener Text wurde weggelassen, in den Zeilen {lines}.",
    ),
    "batch.no_gearboxes": (
        "The output side was chosen, but no column is a gear ratio or an output speed. Say which one is, or choose the motor side.",
        "Gewählt ist die Abtriebsseite, doch keine Spalte ist eine Übersetzung oder Abtriebsdrehzahl. Ordnen Sie eine zu, oder wählen Sie die Motorseite.",
    ),
    "batch.taken_as_direct": (
        "It has no gear ratio, so it was sized as a direct drive, at the motor’s speed.",
        "Ohne Übersetzung wurde er als Direktantrieb ausgelegt, bei Motordrehzahl.",
    ),
    "batch.only_output_speed": (
        "Without the motor’s speed, only the coupling behind the gearbox could be sized.",
        "Ohne Motordrehzahl ließ sich nur die Kupplung hinter dem Getriebe auslegen.",
    ),
    "batch.output_torque": (
        "“{column}” is the gearbox’s output torque, {torque}.",
        "„{column}“ ist das Abtriebsmoment des Getriebes, {torque}.",
    ),
    "batch.corrections_kept": (
        "Your corrections still hold for these columns: {columns}.",
        "Ihre Zuordnungen gelten weiter für diese Spalten: {columns}.",
    ),
}
