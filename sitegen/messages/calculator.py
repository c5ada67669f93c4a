"""The calculator's form and dialog."""

TEXTS = {
    "example.pump": ("Pump", "Pumpe"),
    "example.conveyor": ("Conveyor", "Förderband"),
    "example.generator": ("Generator set", "Stromaggregat"),
    "example.crane": ("Crane with brake", "Kran mit Bremse"),
    "site.examples": ("Examples", "Beispiele"),
    "site.example": ("Example", "Beispiel"),
    "site.clear": ("Clear", "Leeren"),
    "site.duty": ("The duty", "Betriebsdaten"),
    "site.results": ("Results", "Ergebnisse"),
    "site.to_results": ("Show", "Anzeigen"),
    "site.units": ("Units", "Einheiten"),
    "site.units_si": ("SI units", "SI-Einheiten"),
    "site.units_us": ("US units", "US-Einheiten"),
    "site.search_machines": (
        "e.g. cooling water pump",
        "z. B. Kühlwasserpumpe",
    ),
    "site.order": ("Order", "Ordnung"),
    "site.amplitude": ("Amplitude, Nm or %", "Amplitude, Nm oder %"),
    "site.add_order": ("Add an order", "Ordnung hinzufügen"),
    "site.remove_order": ("Remove this order", "Diese Ordnung entfernen"),
    "site.as_text": ("The same as text, for pasting", "Dasselbe als Text, zum Einfügen"),
    "site.no_script": (
        "Calculating needs JavaScript. The tables and the worked example can be read without it.",
        "Zum Rechnen wird JavaScript gebraucht. Tabellen und Rechenbeispiel sind auch ohne lesbar.",
    ),
    "site.more": (
        "More details",
        "Weitere Angaben",
    ),
    "site.operation": (
        "Temperature, starts, hours, supply",
        "Temperatur, Anläufe, Stunden, Speisung",
    ),
    "site.factors": (
        "The makers’ factors",
        "Faktoren der Hersteller",
    ),
    "dialog.close": ("Close", "Schließen"),
    "dialog.print": ("Print or save as PDF", "Drucken oder als PDF speichern"),
    "dialog.download": ("Download as HTML", "Als HTML herunterladen"),
    "dialog.enquiry": ("Enquiry to the maker", "Anfrage an den Hersteller"),
    "dialog.copy": ("Copy", "Kopieren"),
    "dialog.copied": ("Copied.", "Kopiert."),
    "dialog.mail": ("Open in the mail program", "Im E-Mail-Programm öffnen"),
}
