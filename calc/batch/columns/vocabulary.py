"""Words with a meaning of their own in a list's cells, titles and last lines. Model-labelled."""

# What a cell says that has no value, or none yet. Compared as `fold` leaves it.
STILL_OPEN = frozenset(
    "tbd tba tbc tbs tbn hold onhold later pending unknown open offen folgt unbekannt unklar nn xx xxx byvendor vendor vta "
    "bysupplier bymfr byothers tobeconfirmed tobedetermined tobeadvised tobedefined nochoffen inklaerung nichtbekannt".split()
)
NOT_GIVEN = frozenset("na ka nv nil null none nan notapplicable notavailable keine kein keineangabe entfaellt entf oa".split())
DITTO = frozenset(('"', "〃", "''", "„", "”", "“", '-"-', "ditto", "dito", "dto", "dto.", "do.", "as above", "wie oben"))
NO = frozenset("no n nein false ohne without direct direkt directdrive".split())

# Under "Drive", these say how the motor drives, not what.
TRANSMISSIONS = frozenset(
    "belt belts vbelt beltdrive chain chaindrive direct directdrive gear gearbox coupling riemen keilriemen riementrieb kette "
    "direkt getriebe kupplung".split()
)
# A list of one kind of machine leaves that word out of its descriptions.
SUBJECTS = {
    "pump": "pump pumps pumpe pumpen",
    "fan": "fan fans ventilator ventilatoren luefter",
    "blower": "blower blowers geblaese",
    "compressor": "compressor compressors verdichter kompressor kompressoren",
    "conveyor": "conveyor conveyors foerderer",
}
LIST_WORDS = "schedule list index data liste daten uebersicht no nr number tag id type typ name service description".split()

TOTALS = frozenset(
    "total totals subtotal grandtotal sum summe summen zwischensumme gesamt gesamtsumme gesamtergebnis insgesamt "
    "gesamtleistung anschlusswert uebertrag average mittelwert σ итого всего 合计".split()
)
TITLE_BLOCK = frozenset(
    "client customer project document doc title status plant site kunde projekt dokument titel werk auftraggeber".split()
)
FOOTNOTES = frozenset(
    "note notes remark remarks legend prepared checked approved issued rev revision date page sheet source diversity "
    "hinweis hinweise anmerkung anmerkungen bemerkung bemerkungen legende erstellt geprueft freigegeben datum stand seite "
    "blatt quelle gleichzeitigkeitsfaktor".split()
)
