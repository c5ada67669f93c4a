"""Why a check does not pass, and what to do about it."""

TEXTS = {
    "no_factor.driver": (
        "The maker publishes no factor for this driver ({driver}). Ask them.",
        "Für diese Antriebsmaschine ({driver}) nennt der Hersteller keinen Faktor. Fragen Sie ihn.",
    ),
    "no_factor.cylinders": (
        "The maker publishes no factor for an engine with so few cylinders ({cylinders}). Ask them.",
        "Für Motoren mit so wenigen Zylindern ({cylinders}) nennt der Hersteller keinen Faktor. Fragen Sie ihn.",
    ),
    "no_factor.load_class": (
        "The maker publishes no factor for load class {load_class}. Ask them.",
        "Für Belastungsklasse {load_class} nennt der Hersteller keinen Faktor. Fragen Sie ihn.",
    ),
    "no_factor.temperature": (
        "The maker publishes no factor for a temperature of {value}; the table ends at {last}. Ask them.",
        "Für eine Temperatur von {value} nennt der Hersteller keinen Faktor; die Tabelle endet bei {last}. Fragen Sie ihn.",
    ),
    "no_factor.starts": (
        "The maker publishes no factor for starts at {value}; the table ends at {last}. Ask them.",
        "Für Anläufe von {value} nennt der Hersteller keinen Faktor; die Tabelle endet bei {last}. Fragen Sie ihn.",
    ),
    "no_factor.hours": (
        "The maker publishes no factor for {value} a day; the table ends at {last}. Ask them.",
        "Für {value} am Tag nennt der Hersteller keinen Faktor; die Tabelle endet bei {last}. Fragen Sie ihn.",
    ),
    "no_factor.element": (
        "The catalogue has no data for grade {element}. Ask the maker.",
        "Für Sorte {element} enthält der Katalog keine Daten. Fragen Sie den Hersteller.",
    ),
    "why.other_arrangement": (
        "You asked for “{value}”, which this series is not built as. Choose a series that is, or ask the maker for that build.",
        "Sie haben „{value}“ verlangt; so ist diese Baureihe nicht gebaut. Wählen Sie eine passende, oder fragen Sie den Hersteller nach dieser Bauform.",
    ),
    "why.not_covered": (
        "You stated “{value}”, which the rules of this series do not cover.",
        "Sie haben „{value}“ angegeben; die Regeln dieser Baureihe erfassen das nicht.",
    ),
    "why.not_rated": (
        "The catalogue gives no limit for this. Ask the maker whether the size bears your value.",
        "Der Katalog nennt dafür keinen Grenzwert. Fragen Sie den Hersteller, ob die Größe Ihren Wert erträgt.",
    ),
    "why.too_thin": ("The shaft is too thin for this size’s hub.", "Die Welle ist für die Nabe dieser Größe zu dünn."),
    "why.no_dimensions": (
        "This size is printed without dimensions. Ask the maker for its largest bore.",
        "Diese Größe ist ohne Maße gedruckt. Fragen Sie den Hersteller nach der größten Bohrung.",
    ),
    "why.hub_gap": (
        "Set the shaft ends {gap} apart, the gap between this size’s hubs; {low} to {high} will do.",
        "Stellen Sie die Wellenenden auf {gap} Abstand, den Nabenabstand dieser Größe; zulässig sind {low} bis {high}.",
    ),
    "why.offset_sum": (
        "The limits do not hold all at once. Reduce the offsets to {share} of yours, or ask the maker.",
        "Die Grenzen gelten nicht alle zugleich. Verringern Sie den Versatz auf {share} Ihrer Werte, oder fragen Sie den Hersteller.",
    ),
    "why.offset_speed": (
        "At this speed only a part of the offset limits holds. Reduce the offsets to {share} of yours, or ask the maker.",
        "Bei dieser Drehzahl gilt nur ein Teil der Versatzgrenzen. Verringern Sie den Versatz auf {share} Ihrer Werte, oder fragen Sie den Hersteller.",
    ),
    "why.offset_element": (
        "The offset limits are printed for grade WN only. Align to 20 % of them, or ask the maker for those of this grade.",
        "Die Versatzgrenzen sind nur für Sorte WN gedruckt. Richten Sie auf 20 % davon aus, oder fragen Sie den Hersteller nach denen dieser Sorte.",
    ),
    "why.offset_vibration": (
        "The offset limits hold only without vibratory torque. Align to 20 % of them, or ask the maker.",
        "Die Versatzgrenzen gelten nur ohne Wechseldrehmoment. Richten Sie auf 20 % davon aus, oder fragen Sie den Hersteller.",
    ),
    "why.above_alignment": (
        "Align the shafts to {limit}, the tolerance at this speed, or ask the maker whether more may stay.",
        "Richten Sie die Wellen auf {limit} aus, die Toleranz bei dieser Drehzahl, oder fragen Sie den Hersteller, ob mehr bleiben darf.",
    ),
    "why.above_clearance": (
        "The retaining rings leave {limit}. Choose a series without them, or ask the maker for more clearance.",
        "Die Halteringe lassen {limit} Spiel. Wählen Sie eine Baureihe ohne sie, oder fragen Sie den Hersteller nach mehr Spiel.",
    ),
    "why.unusual_temperature": (
        "The catalogue prints no range, and this is outside −20 to +60 °C. Ask the maker whether materials and lubricant suit it.",
        "Der Katalog nennt keinen Bereich, und der Wert liegt außerhalb von −20 bis +60 °C. Fragen Sie den Hersteller, ob Werkstoffe und Schmierstoff dafür taugen.",
    ),
    "why.vertical_not_covered": (
        "The catalogue does not cover vertical shafts. Choose a vertical series, or ask the maker whether this one may stand upright.",
        "Der Katalog behandelt keine senkrechten Wellen. Wählen Sie eine Baureihe dafür, oder fragen Sie den Hersteller, ob diese senkrecht laufen darf.",
    ),
    "why.horizontal_only": (
        "This series is for horizontal shafts. VSB and VLBk are for vertical ones.",
        "Diese Baureihe ist für waagerechte Wellen. Für senkrechte gibt es VSB und VLBk.",
    ),
    "why.grease_only": (
        "This series takes grease only. Choose grease, or the SB family for oil.",
        "Diese Baureihe läuft nur mit Fett. Wählen Sie Fett, oder für Öl die Familie SB.",
    ),
    "why.atex_none": (
        "The catalogue claims none. Choose a series that does.",
        "Der Katalog nennt keinen. Wählen Sie eine Baureihe, die ihn bietet.",
    ),
    "why.atex_beyond": (
        "The series is marked {marking}, which does not cover your duty.",
        "Die Baureihe trägt die Kennzeichnung {marking}; das deckt Ihren Einsatz nicht ab.",
    ),
    "why.atex_category_1": ("The maker does not offer category 1.", "Kategorie 1 bietet der Hersteller nicht an."),
    "why.atex_on_request": (
        "The maker sizes ATEX versions case by case. Ask for one, with your zone, group and temperature class.",
        "ATEX-Ausführungen legt der Hersteller im Einzelfall aus. Fragen Sie mit Zone, Gruppe und Temperaturklasse an.",
    ),
    "why.heavy_load": (
        "For a load of class {load_class} the maker asks for a further factor and gives no figure. Ask for it, and give it as the safety factor.",
        "Bei Belastungsklasse {load_class} verlangt der Hersteller einen weiteren Faktor, nennt aber keinen Wert. Erfragen Sie ihn, und geben Sie ihn als Sicherheitsfaktor an.",
    ),
    "why.low_safety_factor": (
        "Below 1.3, a vibration check must have passed. Give both inertias and the excitation, or a factor of 1.3.",
        "Unter 1,3 muss eine Drehschwingungsrechnung bestanden sein. Geben Sie beide Trägheitsmomente und die Anregung an, oder den Faktor 1,3.",
    ),
    "why.adapter": (
        "This size has an SAE {flange} flange. Ask the maker for an adapter.",
        "Diese Größe hat einen Flansch SAE {flange}. Fragen Sie den Hersteller nach einem Adapter.",
    ),
    "why.flange_in_doubt": (
        "One table says SAE {first}, the other SAE {second}. Ask the maker which is right.",
        "Eine Tabelle nennt SAE {first}, die andere SAE {second}. Fragen Sie den Hersteller, was stimmt.",
    ),
    "why.rim_speed": (
        "It is above {limit}. Give the rim speed that the brake’s maker permits.",
        "Sie liegt über {limit}. Nennen Sie die Umfangsgeschwindigkeit, die der Hersteller der Bremse zulässt.",
    ),
    "why.brake_diameter": (
        "Choose one that is recommended for this size ({diameters}), or ask the maker for another.",
        "Wählen Sie einen für diese Größe empfohlenen ({diameters}), oder fragen Sie den Hersteller nach einem anderen.",
    ),
    "why.no_speed_row": (
        "No speed factors are printed for this size, and the lowest ones do not allow this speed. Align the shafts better, or ask the maker for its factor.",
        "Für diese Größe sind keine Drehzahlfaktoren gedruckt, und die niedrigsten erlauben diese Drehzahl nicht. Richten Sie genauer aus, oder fragen Sie den Hersteller nach dem Faktor.",
    ),
    "why.no_tooth_distance": (
        "The distance between the tooth centres is unknown. Give the length or the shaft gap; where the catalogue has no formula for the size, ask the maker.",
        "Der Zahnmittenabstand ist unbekannt. Geben Sie Länge oder Wellenabstand an; hat der Katalog für die Größe keine Formel, fragen Sie den Hersteller.",
    ),
    "why.no_tube": (
        "The spacer’s figures are not printed for this size. Ask the maker for its critical speed.",
        "Für diese Größe sind die Werte des Zwischenstücks nicht gedruckt. Fragen Sie den Hersteller nach der biegekritischen Drehzahl.",
    ),
    "why.no_shortest_spacer": (
        "No shortest spacer is printed for this size. Ask the maker whether your length can be made.",
        "Für diese Größe ist keine Mindestlänge gedruckt. Fragen Sie den Hersteller, ob Ihre Länge machbar ist.",
    ),
    "why.supercritical": (
        "It would run above the critical speed, where the catalogue’s formula (11 % below beam theory) is not on the safe side. Choose a shorter or thicker span, or ask the maker to calculate it.",
        "Der Betrieb wäre überkritisch, und dort liegt die Formel des Katalogs (11 % unter der Balkentheorie) nicht auf der sicheren Seite. Wählen Sie ein kürzeres oder dickeres Zwischenteil, oder fragen Sie den Hersteller nach einer Berechnung.",
    ),
    "why.near_critical": ("The speed is too close to the critical speed.", "Die Drehzahl liegt zu nah an der biegekritischen."),
    "why.shear_stress": (
        "It is higher than any that the ratings put on these bores. Choose a thicker floating shaft, or have this one verified.",
        "Sie ist höher als jede, die die Nennwerte in diesen Bohrungen ergeben. Wählen Sie eine dickere Zwischenwelle, oder lassen Sie diese nachrechnen.",
    ),
    "why.no_inertias": (
        "Give both inertias⟦ (inertia1, inertia2)⟧.",
        "Geben Sie beide Trägheitsmomente an⟦ (inertia1, inertia2)⟧.",
    ),
    "why.no_coupling_inertia": (
        "The coupling’s own inertia is not known for this size. Ask the maker for a torsional calculation.",
        "Das Trägheitsmoment der Kupplung ist für diese Größe nicht bekannt. Fragen Sie den Hersteller nach einer Drehschwingungsrechnung.",
    ),
    "why.no_excitation": (
        "No excitation was given, and we invent none.",
        "Es ist keine Anregung angegeben, und wir erfinden keine.",
    ),
    "why.no_stiffness": (
        "No torsional stiffness is printed. Ask the maker for it, and enter it.",
        "Es ist keine Drehfedersteife gedruckt. Erfragen Sie sie beim Hersteller und tragen Sie sie ein.",
    ),
    "why.no_damping": (
        "Neither damping nor a limit is printed, so only frequencies are calculated. Ask the maker what vibratory torque it bears.",
        "Weder Dämpfung noch Grenzwert sind gedruckt; berechnet werden nur die Frequenzen. Fragen Sie den Hersteller nach dem zulässigen Wechselmoment.",
    ),
    "why.no_cylinders": (
        "Give the number of cylinders, from which the main order follows.",
        "Geben Sie die Zylinderzahl an; aus ihr folgt die Hauptordnung.",
    ),
    "why.resonance": (
        "Order {order} resonates at {speed}, within reach of the speed range. Give the excitation to check it, or choose a softer coupling.",
        "Ordnung {order} hat ihre Resonanz bei {speed}, in Reichweite des Drehzahlbereichs. Geben Sie die Anregung an, um sie zu prüfen, oder wählen Sie eine weichere Kupplung.",
    ),
    "why.main_order_missing": (
        "Your excitation has no order {order}, which is usually the strongest. Add its amplitude.",
        "In Ihrer Anregung fehlt Ordnung {order}, meist die stärkste. Ergänzen Sie ihre Amplitude.",
    ),
    "why.other_brake": (
        "You asked for “{value}”, which this series does not have. Choose a series that has it, or change the type of brake.",
        "Sie haben „{value}“ verlangt; die hat diese Baureihe nicht. Wählen Sie eine passende, oder ändern Sie die Art der Bremse.",
    ),
    "why.no_rule_shaft1": (
        "A flange type bolts to a flange and takes no driving shaft ({value}). Choose a shaft-to-shaft series, or leave that shaft out.",
        "Eine Flanschkupplung wird angeschraubt und nimmt keine Antriebswelle ({value}) auf. Wählen Sie eine Wellenkupplung, oder lassen Sie diese Welle weg.",
    ),
    "why.no_rule_shaft_gap": (
        "This build is not made to span a gap of {value}. Leave the gap out if the machines can be set to suit, or ask the maker for a version that spans it.",
        "Diese Bauform ist nicht dafür gemacht, {value} zu überbrücken. Lassen Sie den Abstand weg, wenn sich die Maschinen passend stellen lassen, oder fragen Sie den Hersteller nach einer Ausführung dafür.",
    ),
    "why.no_rule_spacer_length": (
        "This series has no spacer of {value}. Choose a spacer series, or ask the maker for one made to order.",
        "Diese Baureihe hat kein Zwischenstück von {value}. Wählen Sie eine mit Zwischenstück, oder fragen Sie den Hersteller nach einer Sonderausführung.",
    ),
    "why.no_rule_floating_length": (
        "This series has no floating shaft of {value}. Choose a series that has one, or ask the maker for one made to order.",
        "Diese Baureihe hat keine Zwischenwelle von {value}. Wählen Sie eine mit Zwischenwelle, oder fragen Sie den Hersteller nach einer Sonderausführung.",
    ),
    "why.no_rule_sae": (
        "This series has no SAE flange. Choose a flywheel series that has one, or ask the maker for an adapter to SAE {value}.",
        "Diese Baureihe hat keinen SAE-Flansch. Wählen Sie eine Schwungradkupplung, oder fragen Sie den Hersteller nach einem Adapter auf SAE {value}.",
    ),
    "why.no_rule_brake_diameter": (
        "This series has no rule for a brake of {value}. Choose a brake series, or ask the maker for a version with a drum or disc.",
        "Für eine Bremse von {value} hat diese Baureihe keine Regel. Wählen Sie eine Bremsbaureihe, oder fragen Sie den Hersteller nach einer Ausführung mit Trommel oder Scheibe.",
    ),
    "why.no_rule_brake_type": (
        "This series has no rule for a brake ({value}). Choose a brake series, or ask the maker for a version with one.",
        "Für eine Bremse ({value}) hat diese Baureihe keine Regel. Wählen Sie eine Bremsbaureihe, oder fragen Sie den Hersteller nach einer solchen Ausführung.",
    ),
    "why.overhang": (
        "The hubs stand {gap} apart, so each overhangs its shaft by {overhang}.",
        "Die Naben haben {gap} Abstand; jede steht also {overhang} über ihre Welle vor.",
    ),
    "why.key": (
        "Not even two keys carry this torque. Choose a thicker shaft, or ask the maker for a shrink fit.",
        "Dieses Moment übertragen auch zwei Passfedern nicht. Wählen Sie eine dickere Welle, oder fragen Sie den Hersteller nach einem Schrumpfsitz.",
    ),
    "why.bush": (
        "The bush’s key alone does not carry this torque. Choose a bored hub or a larger size, or ask the maker what the bush holds.",
        "Die Passfeder der Buchse allein überträgt dieses Moment nicht. Wählen Sie eine gebohrte Nabe oder eine größere Größe, oder fragen Sie den Hersteller, was die Buchse hält.",
    ),
    "why.two_keys": (
        "The {shaft} shaft needs two keys.",
        "Die Welle mit {shaft} braucht zwei Passfedern.",
    ),
    "why.inch_keyway": (
        "The inch keyway cuts deeper than the metric one that the largest bore rests on. Take a larger size, or ask the maker for a shallow keyway.",
        "Die Zollnut ist tiefer als die metrische, auf der die größte Bohrung beruht. Nehmen Sie eine größere Kupplung, oder fragen Sie den Hersteller nach einer flachen Nut.",
    ),
    "why.load_cycles": (
        "The peak is above the rated torque, and the 100 000 load cycles allowed for that are used up in {when}. Take a size whose rating covers the peak, give the real starts and hours, or ask the maker.",
        "Die Spitze liegt über dem Nenndrehmoment, und die dafür zulässigen 100 000 Lastwechsel sind in {when} verbraucht. Nehmen Sie eine Größe, deren Nenndrehmoment die Spitze deckt, geben Sie die wirklichen Anläufe und Stunden an, oder fragen Sie den Hersteller.",
    ),
    "why.above_float": (
        "No axial float is printed, and we allow {limit}. Ask the maker for this size’s float.",
        "Ein Axialspiel ist nicht gedruckt; wir lassen {limit} zu. Fragen Sie den Hersteller nach dem Spiel dieser Größe.",
    ),
    "why.atex_dust": (
        "The printed marking is for gas only. Ask the maker for a version marked for dust.",
        "Die gedruckte Kennzeichnung gilt nur für Gas. Fragen Sie den Hersteller nach einer Ausführung für Staub.",
    ),
    "why.atex_only": (
        "The marking is {marking}. Check that it covers your category, gas group and temperature class.",
        "Die Kennzeichnung lautet {marking}. Prüfen Sie, ob sie Ihre Kategorie, Gasgruppe und Temperaturklasse deckt.",
    ),
    "why.pulsation": (
        "The factors exclude pulsating torque, so the vibration check must pass. Give {fields}.",
        "Die Faktoren erfassen kein pulsierendes Moment; die Drehschwingungsrechnung muss bestanden sein. Geben Sie {fields} an.",
    ),
    "why.pulsation_open": (
        "The factors exclude pulsating torque, and the vibration check has not passed. Settle its open points, or ask the maker for a torsional calculation.",
        "Die Faktoren erfassen kein pulsierendes Moment, und die Drehschwingungsrechnung ist nicht bestanden. Klären Sie deren offene Punkte, oder fragen Sie den Hersteller nach einer Berechnung.",
    ),
    "why.pulsation_not_rated": (
        "The factors exclude pulsating torque, and no limit for it is printed. Ask the maker for a torsional calculation, or choose a highly flexible coupling.",
        "Die Faktoren erfassen kein pulsierendes Moment, und ein Grenzwert dafür ist nicht gedruckt. Fragen Sie den Hersteller nach einer Drehschwingungsrechnung, oder wählen Sie eine hochelastische Kupplung.",
    ),
    "why.excitation_side": (
        "A piston machine excites the driven side, and from there this size fails. Give the excited side⟦ (excitation_side)⟧.",
        "Eine Kolbenmaschine regt die Abtriebsseite an, und von dort reicht diese Größe nicht. Geben Sie die anregende Seite an⟦ (excitation_side)⟧.",
    ),
    "why.stiff_coupling": (
        "The machines’ shafts are softer than this coupling, and the model does not have them. The true resonances lie lower.",
        "Die Wellen der Maschinen sind weicher als diese Kupplung, und das Modell enthält sie nicht. Die wirklichen Resonanzen liegen tiefer.",
    ),
    "why.adapter_or_size": (
        "This size has an SAE {flange} flange. Ask the maker for an adapter, or check {size}, which has yours.",
        "Diese Größe hat einen Flansch SAE {flange}. Fragen Sie den Hersteller nach einem Adapter, oder prüfen Sie {size}, die Ihren Flansch hat.",
    ),
    "why.two_keys_each": (
        "Both shafts need two keys.",
        "Beide Wellen brauchen zwei Passfedern.",
    ),
    "why.no_hub_gap": (
        "No hub gap is printed for this size. Ask the maker for it.",
        "Für diese Größe ist kein Nabenabstand gedruckt. Fragen Sie den Hersteller danach.",
    ),
    "remedy.application": (
        "Choose the driven machine, and it is filled in.",
        "Wählen Sie die Arbeitsmaschine, dann ergibt sich der Wert.",
    ),
    "remedy.torque": (
        "With these factors it carries a nominal torque of about {torque}.",
        "Mit diesen Faktoren überträgt sie ein Nennmoment von etwa {torque}.",
    ),
    "remedy.critical_speed": (
        "A shorter span or a thicker floating shaft would help, or a speed up to {limit}.",
        "Abhilfe schaffen eine kürzere Spannweite, eine dickere Zwischenwelle oder eine Drehzahl bis {limit}.",
    ),
    "remedy.rim_speed": (
        "A smaller brake or a lower speed would help.",
        "Abhilfe schaffen eine kleinere Bremse oder eine niedrigere Drehzahl.",
    ),
    "remedy.limit": (
        "To fit, it needs: {field} {relation} {limit}.",
        "Damit sie passt, muss gelten: {field} {relation} {limit}.",
    ),
    "remedy.higher_idle": (
        "A higher idle speed, about {speed}, would leave the resonance below the range.",
        "Mit höherer Leerlaufdrehzahl, etwa {speed}, läge die Resonanz unter dem Betriebsbereich.",
    ),
    "remedy.softer_grade": (
        "A softer grade would lower the resonance speed.",
        "Eine weichere Gummisorte senkt die Resonanzdrehzahl.",
    ),
    "remedy.more_damping": ("A harder grade damps the resonance more.", "Eine härtere Gummisorte dämpft die Resonanz stärker."),
    "remedy.more_inertia": (
        "More inertia on the excited side would lower both the resonance speed and the torque in the coupling.",
        "Mehr Schwungmasse auf der anregenden Seite senkt Resonanzdrehzahl und Wechselmoment.",
    ),
    "remedy.softer_start": ("A soft starter would lower the shock.", "Ein Sanftanlauf verringert den Stoß."),
    "remedy.larger_size": ("A larger size bears more, but is stiffer.", "Eine größere Kupplung erträgt mehr, ist aber steifer."),
    "remedy.wider_gap": (
        "It would fit a shaft gap of {gap} or more.",
        "Ab {gap} Wellenabstand würde sie passen.",
    ),
    "time.days": (
        "{count} days",
        "{count} Tagen",
    ),
    "time.years": (
        "{count} years",
        "{count} Jahren",
    ),
    "wanted.inertia1": ("the driver’s inertia⟦ (inertia1)⟧", "das Trägheitsmoment des Antriebs⟦ (inertia1)⟧"),
    "wanted.inertia2": ("the driven inertia⟦ (inertia2)⟧", "das Trägheitsmoment des Abtriebs⟦ (inertia2)⟧"),
    "wanted.excitation": ("the excitation", "die Anregung⟦ (excitation)⟧"),
    "wanted.cylinders": ("the number of cylinders", "die Zylinderzahl⟦ (cylinders)⟧"),
    "wanted.and": (
        "{others} and {last}",
        "{others} und {last}",
    ),
    "need.api": (
        "An API machine takes a spacer coupling with all-metal flexible elements (a disc coupling), unless the buyer agrees to another.{instead}",
        "Eine API-Maschine verlangt eine Ganzmetallkupplung mit Zwischenstück (Lamellenkupplung), sofern der Käufer keiner anderen zustimmt.{instead}",
    ),
    "need.backlash": (
        "Positioning needs a coupling without backlash. Look for a bellows or disc coupling.{instead}",
        "Positionieren verlangt eine spielfreie Kupplung. Suchen Sie eine Balg- oder Lamellenkupplung.{instead}",
    ),
    "need.rope_load": (
        "A rope drum rests on its coupling, which must carry the rope’s radial load. Look for a barrel coupling; for the one between motor and gearbox, choose the motor side.{instead}",
        "Eine Seiltrommel stützt sich auf ihre Kupplung, die die Seillast tragen muss. Suchen Sie eine Tonnenkupplung; für die zwischen Motor und Getriebe wählen Sie die Motorseite.{instead}",
    ),
    "need.propeller": (
        "A propeller excites the train, so it needs a torsional calculation with the propeller’s own orders. {instead}",
        "Ein Propeller regt den Strang an; nötig ist eine Drehschwingungsrechnung mit seinen eigenen Ordnungen. {instead}",
    ),
    "need.synchronous": (
        "A large synchronous motor pulsates as it starts, so it needs a torsional calculation. {instead}",
        "Das Moment eines großen Synchronmotors pulsiert beim Anlauf; nötig ist eine Drehschwingungsrechnung. {instead}",
    ),
    "need.converter": (
        "A large motor on a converter has torque ripple at every speed, so it needs a torsional calculation. {instead}",
        "Ein großer Motor am Umrichter hat bei jeder Drehzahl Pendelmomente; nötig ist eine Drehschwingungsrechnung. {instead}",
    ),
    "need.give": ("Give {fields}.", "Nennen Sie {fields}."),
    "need.settle": ("Settle the open points of the vibration check.", "Klären Sie die offenen Punkte des Schwingungsnachweises."),
    "need.calculation": ("Ask the maker for one.", "Bitten Sie den Hersteller darum."),
    "need.on_request": (" On request: {names}.", " Auf Anfrage: {names}."),
    "need.design": ("{maker} {name}", "{maker} {name}"),
    "wanted.excitation_side": (
        "the driven side as the excited one⟦ (excitation_side)⟧",
        "die Abtriebsseite als anregende Seite⟦ (excitation_side)⟧",
    ),
    "why.zone": (
        "Explosion protection is mentioned, but no zone. Give the zone, or “safe area”.",
        "Explosionsschutz ist erwähnt, aber keine Zone. Nennen Sie die Zone oder „kein Ex“.",
    ),
    "why.pulsation_geared": (
        "The factors exclude pulsating torque. Ask the maker for a torsional calculation of the train with its gearbox.",
        "Die Faktoren schließen pulsierende Momente aus. Bitten Sie den Hersteller um eine Drehschwingungsrechnung des Strangs mit Getriebe.",
    ),
    "why.no_brake": (
        "Give the brake’s diameter. This size is made with {diameters}.",
        "Nennen Sie den Durchmesser der Bremse. Diese Größe gibt es mit {diameters}.",
    ),
    "why.no_brake_printed": (
        "No brake is printed for this size. Ask the maker for one.",
        "Für diese Größe ist keine Bremse abgedruckt. Fragen Sie den Hersteller.",
    ),
    "why.disc_on_request": (
        "Only drums are printed. Ask the maker for a disc.",
        "Abgedruckt sind nur Trommeln. Fragen Sie den Hersteller nach einer Scheibe.",
    ),
}
