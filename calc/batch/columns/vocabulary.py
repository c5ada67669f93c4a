"""The words of column headings, by what they mean. Model-labelled.

Words are written without umlauts, and phrases without their spaces. A compound is taken apart, so only its parts are here.
"""

# Meanings → words. A word under several meanings has them all.
WORDS = {
    # What is measured
    "power": "power pwr pow leistung leistg leist lstg wattage puissance potencia potenza vermogen moc мощность 功率",
    "speed": "speed speeds spd drehzahl drehz drehzahlen tourenzahl touren revs revolutions umdrehungen rotationspeed "
    "rotationalfrequency drehfrequenz vitesse velocidad velocita toerental частотавращения обороты скорость 转速",
    "torque": "torque torq trq moment drehmoment drehm md couple coppia момент 扭矩 转矩",
    "temperature": "temperature temperatures temp temperatur tmp температура 温度",
    "shaft": "shaft shafts welle wellen shaftend wellenende zapfen journal stub spindle вала вал 轴",
    "diameter": "diameter diameters dia diam durchmesser durchm dm od диаметр 直径 径",
    "bore": "bore bores bohrung fertigbohrung",
    "gap": "dbse bse dbe dse shaftgap shaftseparation shaftspacing shaftendgap wellenabstand wellenendabstand "
    "wellenendenabstand ausbaulaenge ausbaumass ausbaustueck",
    "distance": "distance dist gap separation spacing abstand spalt",
    "spacer": "spacer zwischenstueck zwischenhuelse distanzstueck",
    "hours": "hours hrs stunden runtime runningtime operatingtime operationtime workingtime laufzeit betriebsdauer "
    "betriebszeit einsatzdauer einsatzzeit laufdauer",
    "hour": "hour hr h hourly stunde std stuendlich",
    "day": "day daily taegl taeglich taegliche tages",
    "starts": "starts startups startstops startsstops startstop anlaeufe anfahrten schaltungen einschaltungen schaltspiele "
    "schaltzahl startings switchings cycles anfahrvorgaenge startvorgaenge anlaufzahl",
    "starts hour": "sph",
    "hours day": "hpd",
    "frequency": "frequency freq frequenz haeufigkeit частота 频率",
    "poles": "poles pole pol polzahl polig polarity полюсов 极数",
    "pairs": "pair pairs paar paare",
    "ratio": "ratio verhaeltnis multiple vielfaches pu perunit",
    "ratio gear": "uebersetzung uebers ueberse uebersetz untersetzung unters reduction red reduc iges 速比 减速比",
    "inertia": "inertia momentofinertia massmomentofinertia traegheit traegheitsmoment massentraegheit "
    "massentraegheitsmoment moi wk2 wr2",
    "flywheel_effect": "gd2 schwungmoment",
    "cylinders": "cylinders cylinder cyl cyls zylinder zyl",
    "flywheel": "flywheel schwungrad sae",
    "offset": "offset misalignment displacement versatz verlagerung",
    "radial": "radial parallel radialer",
    "axial": "axial axialer",
    "offset axial": "endfloat thermalgrowth",
    "angular": "angular angle winkel",
    "brake": "brake bremse brems",
    "disc": "disc disk scheibe",
    "drum": "drum trommel",
    "frame": "frame framesize baugroesse bg achshoehe 机座号",
    "orientation": "orientation mounting mount mtg einbaulage einbau lage bauform aufstellung hv im installation "
    "horizontalvertical horizvert axis ausrichtung",
    "vertical": "vertical vertikal senkrecht",
    "arrangement": "arrangement anordnung configuration",
    "lubrication": "lubrication lubricant lube schmierung schmierstoff",
    "service_factor": "servicefactor sf applicationfactor betriebsfaktor anwendungsfaktor fb servicefaktor",
    "shock": "shock shocks stoss stoesse",
    # Explosion protection
    "atex": "atex ex iecex classified hazardous hazard haz hac explosion explosions explosive explosionproof flameproof exschutz "
    "explosionsschutz explosionsgefaehrdeter epl equipmentprotectionlevel zuendschutzart areaclassification areaclass "
    "electricalclassification classdiv classdivision 防爆",
    "zone": "zone zones zoning zoneneinteilung",
    "area": "area location bereich atmosphere atmosphaere environment",
    "gas": "gas dust staub",
    "group": "group gr grp gruppe subgroup",
    "class": "class classification klasse category cat kategorie kat klassifizierung einstufung",
    "marking": "marking protection certification cert certified schutz kennzeichnung proof code geraete",
    "temperature class": "temperaturerating temprating tclass tcode trating tklasse",
    # Whose it is
    "motor": "motor motors mot mtr motoren driver drivers drive driving antrieb antriebs elektromotor emotor primemover "
    "drivenby antriebsmaschine kraftmaschine driverside driveside moteur motore двигателя двигатель электродвигателя 电机 电动机",
    "motor engine": "engine diesel dieselmotor verbrennungsmotor gasmotor",
    "motor turbine": "turbine",
    "driven": "driven pump pumps pumpe fan fans blower compressor conveyor mixer agitator crusher mill extruder machine "
    "maschine arbeitsmaschine ventilator luefter geblaese verdichter kompressor ruehrwerk ruehrer foerderer muehle brecher "
    "generator alternator screw schnecke pulley roll walze mc angetriebene angetriebenes angetriebener",
    "driven shaft": "headshaft tailshaft",
    "equipment": "equipment equip eqpt eqp eq asset aggregat apparat anlage anlagenteil ausruestung betriebsmittel geraet "
    "inventory inventar verbraucher consumer object objekt device komponente component 设备",
    "gear": "gear gearbox gears gb reducer gearunit getriebe gearmotor gearedmotor getriebemotor transmission",
    "coupling": "coupling cplg kupplung hub nabe",
    "input": "input inp eingang eingangs highspeed hs hss",
    "output": "output out abtrieb abtriebs ausgang ausgangs lowspeed slowspeed ls lss final abgabe",
    "load": "load last belastung loading beanspruchung",
    "duty": "duty",
    "ambient": "ambient amb umgebung umgeb umg surrounding surroundings room raum outdoor aussen environmental umwelt "
    "окружающей 环境",
    "ambient temperature": "tamb tumg tu",
    "site": "site air luft standort",
    # Which of several
    "rated": "rated rating ratings nominal nom nameplate installed inst nenn bemessung bemessungs bem installierte installiert "
    "fullload fl volllast selected connected anschluss typenschild plate continuous dauer base mcr pn nn mn tn p2 "
    "номинальная ном 额定",
    "rated torque": "flt",
    "rated power": "nhp",
    "rated speed": "fls flrpm",
    "motor speed": "n1 nmot",
    "output speed": "n2 nab",
    "absorbed": "absorbed abs required req reqd demand consumed consumption hydraulic bedarf aufnahme aufgenommene "
    "erforderliche erf kupplungsleistung dutypoint betriebspunkt bep calculated estimated p1 bkw average avg measured",
    "operating": "operating operation operational oper op running run working actual normal betrieb betriebs ist arbeits",
    "design": "design auslegung auslegungs",
    "capacity": "capacity cap",
    "sync": "sync syn synch synchronous synchron synchrone noload",
    "max": "max mmax tmax pmax maximum maximal maximale maximales highest high top upper hoechst hoechste obere",
    "min": "min tmin minimum minimal minimale lowest low lower idle tiefst tiefste mindest untere leerlauf winter",
    "peak": "peak spitze spitzen overload ueberlast stall",
    "start": "start starting startup lockedrotor lr breakaway anlauf anzug anzugs anfahr losbrech einschalt schalt switching",
    "start torque": "lrt tst tstart",
    "start torque ratio": "mamn tatn tstn tsttn tltn tlrtn tstarttn",
    "breakdown": "breakdown pullout kipp",
    "breakdown torque": "bdt mk",
    "breakdown torque ratio": "mkmn tktn tbtn tmaxtn mmaxmn tmtn",
    "short_circuit": "shortcircuit sc kurzschluss",
    "vibratory": "vibratory alternating wechsel",
    "index_a": "ta ma",  # ambient for a temperature, starting for a torque
    "speed max": "nmax",
    "speed min": "nmin",
    "diameter one": "d1",
    "diameter two": "d2",
    "one": "1",
    "two": "2",
    # What kind of entry
    "tag": "tag tags tagname kennzeichen kks aks bmk akz 位号",
    "place": "functionallocation funcloc functloc floc technischerplatz technplatz techplatz tplatz tplnr",
    "equipment number": "equnr assetnum eqnum",
    "number": "no nr num number nummer id ident identifier identification ref reference mark symbol kennung 编号",
    "item": "item pos position lfd sno srno slno",
    "type": "type typ kind art bauart typeof gattung 类型",
    "name": "name description desc descr designation bezeichnung benennung beschreibung kurztext shorttext title text "
    "eqktx наименование 名称",
    "service": "service application use usage function purpose motion movement mechanism anwendung verwendung funktion einsatz "
    "verwendungszweck bewegung triebwerk",
    "starter": "starter startingmethod startmethod anlaufart startart",
    "size": "size groesse",
    "unit": "unit units uom einheit dimension",
    "count": "qty quantity anzahl zahl count",
    "project": "project projekt job",
    # Words that add nothing
    "": "of the at per in for and or to a an by on with je pro der die des das am bei fuer und von mit zwischen between "
    "value wert data daten info details spec specification side seite seitig end ends ende enden de each approx ca "
    "electric electrical elec el elektrische elektrisch elektr mechanical mech mechanische rotational rotating rotation "
    "main haupt range allowed allowable permissible permitted zulaessige zul expected new neu extension mains supply netz "
    "50 60 i p n m t d j u l z yn yesno janein",
    # With one of these, a column is about something else.
    "foreign": "powersupply "
    "factor faktor pf cos cosphi efficiency eff wirkungsgrad current amps fla strom voltage volt volts spannung "
    "phase cable kabel fuse sicherung breaker schalter panel mcc feeder source control regelung steuerung sensor fuehler "
    "heater heating heat heizung heiz waerme cooling kuehl kaelte thermal thermische sound noise schall "
    "annual annually year yearly yr jahr jahres jaehrlich pa month monat week weekly woche lifetime life lebensdauer "
    "meter counter zaehler since cumulative maintenance wartung interval intervall mtbf date datum "
    "fluid liquid medium medien product produkt process prozess pumping water wasser oil oel steam dampf inlet outlet "
    "suction discharge eintritt austritt saug druck pressure compression flow foerder foerderleistung durchsatz throughput "
    "head hoehe height winding wicklung bearing lager rise erwaermung insulation insul isolation isolier iso surface "
    "oberflaeche entering leaving exhaust abgas storage ignition zuend "
    "belt band linear tip velocity geschwindigkeit specific spezifische critical kritische wind chain "
    "impeller laufrad wheel pipe rohr nozzle stutzen flange flansch seal dichtung material werkstoff key keyway passfeder "
    "bolt schraube tightening weight gewicht mass masse cost price preis kosten serial serien drawing zeichnung order "
    "bestell auftrag part model modell manufacturer make mfr vendor supplier hersteller fabrikat lieferant "
    "apparent reactive schein blind loss losses verlust energy energie aux auxiliary hilfs fremd molecular mol "
    "ip enclosure ie status remark remarks comment comments note notes bemerkung bemerkungen hinweis rev revision "
    "vibration schwingung time zeit slip schlupf margin reserve tolerance toleranz fit passung length laenge",
    "total": "total gesamt sum summe",
}

# Patterns, for a heading in lower case → the unit that they spell. The first that fits is taken.
UNITS = {
    r"kwh|mwh|[km]?va|kvar|kw ?/ ?\w+|m ?/ ?(?:s|min)|mm ?/ ?s|f(?:t|eet) ?/ ?min|fpm|(?:t|kg|l|m3|nm3|btu) ?/ ?(?:h|hr|s|min|d)"
    r"|m3h|gpm|cfm|barg?|psig?|kpa|k?g ?/ ?k?mol|dba?": "foreign",
    r"kwm?|kilowatts?|квт|千瓦": "kW",
    r"mw|megawatts?|мвт": "MW",
    r"(?:b\.?h\.?p|brake horse ?power)\.?": "bhp",
    r"h\.?p\.?|horse ?power": "hp",
    r"ps|cv|л\.? ?с\.?": "PS",
    r"watts?|вт": "W",
    r"r\.?p\.?m\.?|(?:1|u|r|revs?|tr|giri|umdr\.?) ?[/_ ] ?min\.?|min ?\^?[-_ ]?1|upm|umin|revs? per min(?:ute)?|об\.? ?/ ?мин"
    r"|转 ?/ ?分钟?|/ ?min": "rpm",
    r"rad ?[/_] ?s(?:ec)?": "rad/s",
    r"kn[ .·*_-]?m|кн[ .·*]?м": "kNm",
    r"dan[ .·*_-]?m": "daNm",
    r"n[ .·*_-]?m|newton[ -]?met(?:re|er)s?|н[ .·*]?м": "Nm",
    r"kg[ .·*_-]?m\^?2": "kg m²",
    r"kg[ .·*_-]?cm\^?2": "kg cm²",
    r"lbs?[ .·*_-]?ft\^?2": "lb·ft²",
    r"lbs?[ .·*_-]?in\^?2": "lb·in²",
    r"lb[fs]?[ .·*_/-]?ft|(?:ft|foot)[ .·*_/-]?(?:lb[fs]?|pounds?)": "lbf·ft",
    r"lb[fs]?[ .·*_/-]?in|in(?:ch)?[ .·*_/-]?(?:lb[fs]?|pounds?)": "lbf·in",
    r"k(?:gf?|p)[ .·*_-]?m": "kgf·m",
    r"(?:° ?|deg(?:rees?)?[ ._]*|grad[ _]*)[cс]|celsius|[_ ,(\[]o?c[)\]]?$": "°C",
    r"(?:° ?|deg(?:rees?)?[ ._]*)f|fahrenheit|[_ ,(\[]o?f[)\]]?$": "°F",
    r"mm|millimet(?:re|er)s?|мм|毫米": "mm",
    r"cm": "cm",
    r'inch(?:es)?|zoll|[(\[]ins?\.?[)\]]|[_ ,]in\.?$|"': "in",
    r"hz|hertz|гц": "Hz",
    r"%|pct|percent|prozent": "%",
}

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
