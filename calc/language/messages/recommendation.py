"""The recommendation: its card, its reasons and its alternatives."""

TEXTS = {
    "recommended.title": (
        "Our recommendation",
        "Unsere Empfehlung",
    ),
    "recommended.line": (
        "Recommended: {name}: {verdict}",
        "Empfehlung: {name}: {verdict}",
    ),
    "recommended.ours": (
        "The choice is our judgement; the size is by the maker’s method.",
        "Die Wahl ist unsere Einschätzung; die Größe folgt dem Verfahren des Herstellers.",
    ),
    "recommended.assumed": (
        "Assumed",
        "Angenommen",
    ),
    "recommended.instead": (
        "Instead",
        "Stattdessen",
    ),
    "recommended.working": (
        "Show its working",
        "Rechenweg zeigen",
    ),
    "recommended.none": (
        "No recommendation: {cause}",
        "Keine Empfehlung: {cause}",
    ),
    "recommended.not_fail_safe": (
        "a lifting machine needs a coupling that still drives when its element is gone, and none of those fits.",
        "Ein Hebezeug braucht eine durchschlagsichere Kupplung, und von diesen passt keine.",
    ),
    "recommended.not_with_assumed": (
        "with {assumed}, no size holds. {nearest} {remedy}",
        "Mit {assumed} reicht keine Größe. {nearest} {remedy}",
    ),
    "recommended.ask_title": (
        "What does it drive?",
        "Was wird angetrieben?",
    ),
    "recommended.ask_machine": (
        "Name the driven machine⟦ (application)⟧: each maker’s factor follows from it. Or give a service factor⟦ (service_factor)⟧.",
        "Nennen Sie die Arbeitsmaschine⟦ (application)⟧: Aus ihr folgt der Faktor jedes Herstellers. Oder geben Sie einen Betriebsfaktor an⟦ (service_factor)⟧.",
    ),
    "recommended.ask_fields": (
        "To size a coupling, give: {fields}.",
        "Zur Auslegung fehlt noch: {fields}.",
    ),
    "recommended.suggestion": (
        "Use {shaft}, as on {frame}",
        "{shaft} übernehmen, wie bei {frame}",
    ),
    "recommended.only_far_too_large": (
        "only sizes that are far too large are left. {nearest} {remedy}",
        "Übrig bleiben nur viel zu große Kupplungen. {nearest} {remedy}",
    ),
    "recommended.without_machine": (
        "Without it only {name} could be sized. {cautions}",
        "Ohne sie ließ sich nur {name} auslegen. {cautions}",
    ),
    "kind_of_coupling.flexible": (
        "flexible coupling",
        "elastische Kupplung",
    ),
    "kind_of_coupling.highly_flexible": (
        "highly flexible coupling",
        "hochelastische Kupplung",
    ),
    "kind_of_coupling.gear": (
        "gear coupling",
        "Zahnkupplung",
    ),
    "kind_of_coupling.disc": (
        "disc coupling",
        "Lamellenkupplung",
    ),
    "kind_of_coupling.grid": (
        "grid coupling",
        "Schlangenfederkupplung",
    ),
    "kind_of_coupling.bellows": (
        "bellows coupling",
        "Balgkupplung",
    ),
    "kind_of_coupling.sliding": (
        "sliding-disc coupling",
        "Kreuzscheibenkupplung",
    ),
    "reason.plainest": (
        "For {torque} at {speed} a {kind} is the plainest that does the job: it needs no lubricant and softens the starts.",
        "Für {torque} bei {speed} ist eine {kind} die einfachste Lösung: Sie braucht keinen Schmierstoff und mildert die Anläufe.",
    ),
    "reason.suits": (
        "Of the series compared, this {kind} suits {torque} at {speed} best.",
        "Von den verglichenen Baureihen passt diese {kind} am besten zu {torque} bei {speed}.",
    ),
    "reason.from_engine": (
        "The engine",
        "Der Kolbenmotor",
    ),
    "reason.from_machine": (
        "The piston machine",
        "Die Kolbenmaschine",
    ),
    "reason.isolates": (
        "{source} makes the torque pulsate, and a highly flexible coupling isolates that; {step}.",
        "{source} lässt das Drehmoment pulsieren, und eine hochelastische Kupplung hält das fern; {step}.",
    ),
    "reason.vibration_passed": (
        "this size passes the vibration check",
        "diese Größe besteht die Drehschwingungsrechnung",
    ),
    "reason.vibration_next": (
        "the next step is the vibration check⟦, which needs {fields}⟧",
        "als Nächstes steht die Drehschwingungsrechnung an⟦, und sie braucht {fields}⟧",
    ),
    "reason.vibration_open": (
        "the vibration check has open points, which are the next step",
        "als Nächstes sind die offenen Punkte der Drehschwingungsrechnung zu klären",
    ),
    "reason.not_isolated": (
        "{source} makes the torque pulsate, but no highly flexible coupling suits this duty, so have the train calculated with this {kind}.",
        "{source} lässt das Drehmoment pulsieren, doch keine hochelastische Kupplung eignet sich hier; lassen Sie den Strang für diese {kind} berechnen.",
    ),
    "reason.lifting": (
        "A lifting machine must not drop its load, and this {kind} still drives when worn{brake}.",
        "Ein Hebezeug darf seine Last nicht verlieren, und diese {kind} ist durchschlagsicher{brake}.",
    ),
    "reason.and_brake": (
        "; it also carries the brake",
        "; sie trägt zudem die Bremse",
    ),
    "reason.spacer": (
        "This {kind} bridges the {gap} between the shafts with a spacer, which drops out without moving the machines.",
        "Diese {kind} überbrückt {gap} Wellenabstand mit einem Zwischenstück, das sich ausbauen lässt, ohne die Maschinen zu verschieben.",
    ),
    "reason.floating": (
        "This {kind} bridges the {gap} between the shafts with a floating shaft.",
        "Diese {kind} überbrückt {gap} Wellenabstand mit einer Zwischenwelle.",
    ),
    "reason.brake": (
        "This {kind} carries the brake that you asked for.",
        "Diese {kind} trägt die verlangte Bremse.",
    ),
    "reason.vertical": (
        "Your shafts stand upright, and this {kind} is built for that.",
        "Ihre Wellen stehen senkrecht, und dafür ist diese {kind} gebaut.",
    ),
    "reason.slow": (
        "At only {speed}, a {kind} carries the {torque} in the least space.",
        "Bei nur {speed} überträgt eine {kind} die {torque} auf kleinstem Raum.",
    ),
    "reason.rather": (
        "A {kind} is the choice here, because {rival}.",
        "Die Wahl fällt auf eine {kind}, denn {rival}.",
    ),
    "reason.rival_asks": (
        "the plainer {name} leaves a question open ({checks})",
        "bei der einfacheren {name} bleibt eine Frage offen ({checks})",
    ),
    "reason.rival_heavy": (
        "the plainer {name} would weigh {mass} against {own}",
        "die einfachere {name} wöge {mass} statt {own}",
    ),
    "reason.rival_fails": (
        "no size of the plainer {name} fits ({checks})",
        "von der einfacheren {name} passt keine Größe ({checks})",
    ),
    "reason.rival_no_factor": (
        "the maker of the plainer {name} publishes no factor for this duty",
        "für die einfachere {name} nennt der Hersteller bei diesem Einsatz keinen Faktor",
    ),
    "reason.rival_incomplete": (
        "the plainer {name} could not be sized without {fields}",
        "die einfachere {name} ließ sich ohne {fields} nicht auslegen",
    ),
    "reason.rival_unsuited": (
        "the plainer {name} does not suit the likely shaft, hours or build",
        "die einfachere {name} passt nicht zu den anzunehmenden Wellen, Stunden oder zur Bauform",
    ),
    "reason.size": (
        "{name} is {limit}; {load}{bores}.",
        "{name} ist {limit}; {load}{bores}.",
    ),
    "reason.smallest_made": (
        "the smallest size made",
        "die kleinste Größe der Baureihe",
    ),
    "reason.takes_shaft": (
        "the smallest size that takes the {shaft} shaft",
        "die kleinste Größe, die die Welle mit {shaft} aufnimmt",
    ),
    "reason.carries": (
        "the smallest size that carries the {torque} required with the maker’s factors",
        "die kleinste Größe für {torque}, das Moment mit den Faktoren des Herstellers",
    ),
    "reason.passes": (
        "the smallest size that is not ruled out by the check “{check}”",
        "die kleinste Größe, die nicht am Nachweis „{check}“ scheitert",
    ),
    "reason.load": (
        "it uses {share} of its rating of {rating}",
        "ihr Nenndrehmoment von {rating} ist zu {share} genutzt",
    ),
    "reason.unchecked_shafts": (
        "⟦, but the bores are unchecked, since no shaft was given⟧",
        "⟦, doch die Bohrungen sind ungeprüft, da keine Welle angegeben ist⟧",
    ),
    "reason.unchecked_shaft1": (
        "⟦, but the bore for the driving shaft is unchecked⟧",
        "⟦, doch die Bohrung für die Antriebswelle ist ungeprüft⟧",
    ),
    "reason.unchecked_shaft2": (
        "⟦, but the bore for the driven shaft is unchecked⟧",
        "⟦, doch die Bohrung für die Abtriebswelle ist ungeprüft⟧",
    ),
    "reason.passed_over": (
        "{name} is lighter ({mass} against {own}) but {why}.",
        "{name} ist leichter ({mass} statt {own}), {why}.",
    ),
    "reason.with_hours": (
        "24 h a day",
        "24 h am Tag",
    ),
    "reason.with_shaft1": (
        "the standard motor’s shaft",
        "der Welle des Normmotors",
    ),
    "reason.passed_over_unweighed": (
        "{name} ({mass}) would fit too, but {why}.",
        "{name} ({mass}) würde auch passen, {why}.",
    ),
    "reason.not_isolated_lifting": (
        "{source} makes the torque pulsate, but a lifting machine needs a fail-safe coupling, so have the train calculated with this {kind}.",
        "{source} lässt das Drehmoment pulsieren, doch ein Hebezeug braucht eine durchschlagsichere Kupplung; lassen Sie den Strang für diese {kind} berechnen.",
    ),
    "reason.rival_heavier": (
        "the plainer {name} is not known to be as light",
        "die einfachere {name} ist nicht nachweislich so leicht",
    ),
    "reason.has_flange": (
        "the smallest size with your flywheel’s flange",
        "die kleinste Größe mit dem Flansch Ihres Schwungrads",
    ),
    "against.fail_safe": (
        "is not claimed to hold the load once its element is gone",
        "gilt aber nicht als durchschlagsicher",
    ),
    "against.pulsation": (
        "would pass the pulsation on",
        "gäbe die Pulsation aber weiter",
    ),
    "against.flywheel": (
        "needs a stub shaft, where this one bolts to the flywheel",
        "braucht aber einen Wellenzapfen, während diese ans Schwungrad geschraubt wird",
    ),
    "against.stub_shaft": (
        "bolts to a flywheel, and you have a driving shaft",
        "wird aber an ein Schwungrad geschraubt, und Sie haben eine Antriebswelle",
    ),
    "against.flange": (
        "would need an adapter for your flywheel",
        "bräuchte aber einen Adapter für Ihr Schwungrad",
    ),
    "against.question": (
        "leaves a question open ({checks})",
        "lässt aber eine Frage offen ({checks})",
    ),
    "against.retaining_ring": (
        "has retaining rings, which you did not ask for and which limit float and angle",
        "hat aber Halteringe, die Sie nicht verlangt haben und die Spiel und Winkel begrenzen",
    ),
    "against.slow": (
        "has less reserve at so low a speed than a gear coupling",
        "hat bei so kleiner Drehzahl aber weniger Reserve als eine Zahnkupplung",
    ),
    "against.floating": (
        "has a floating shaft, which comes out only if a machine is moved",
        "hat aber eine Zwischenwelle, zu deren Ausbau eine Maschine weichen muss",
    ),
    "against.greased": (
        "needs lubricant and passes shocks on",
        "braucht aber Schmierstoff und gibt Stöße weiter",
    ),
    "against.stiff": (
        "is rigid in torsion and passes shocks on",
        "ist aber drehstarr und gibt Stöße weiter",
    ),
    "against.sliding": (
        "slides at every turn, and wears unless it is kept lubricated",
        "gleitet aber bei jeder Umdrehung und verschleißt ohne Schmierung",
    ),
    "against.highly_flexible": (
        "is softer than this duty needs",
        "ist aber weicher, als dieser Einsatz verlangt",
    ),
    "against.mass": (
        "weighs more than four times the lightest",
        "wiegt aber mehr als das Vierfache der leichtesten",
    ),
    "when.flexible": (
        "if you want no lubricant and softer starts, and can align the shafts well",
        "wenn Sie ohne Schmierstoff auskommen und sanfter anlaufen wollen und gut ausrichten können",
    ),
    "when.highly_flexible": (
        "if shocks or torsional vibration must be damped, or the shafts cannot be aligned well",
        "wenn Stöße oder Drehschwingungen gedämpft werden müssen oder sich die Wellen nicht gut ausrichten lassen",
    ),
    "when.lighter": (
        "if mass and space count ({mass}), and a coupling that is rigid in torsion will do",
        "wenn Masse und Platz zählen ({mass}) und eine drehstarre Kupplung genügt",
    ),
    "when.gear": (
        "if the drive must be rigid in torsion, and it can be lubricated",
        "wenn der Antrieb drehstarr sein muss und geschmiert werden kann",
    ),
    "when.disc": (
        "if the drive must be rigid in torsion, without backlash or lubricant",
        "wenn der Antrieb drehstarr, spielfrei und schmierstofffrei sein muss",
    ),
    "when.grid": (
        "if shocks must be softened where rubber will not last",
        "wenn Stöße gemildert werden sollen, wo Gummi nicht hält",
    ),
    "when.bellows": (
        "if the angle must be passed on exactly, without backlash",
        "wenn der Drehwinkel spielfrei und genau übertragen werden muss",
    ),
    "when.sliding": (
        "if the shafts are far out of line and the disc can be kept lubricated",
        "wenn die Wellen stark versetzt sind und die Scheibe geschmiert werden kann",
    ),
    "when.pulsation_borne": (
        "only if a torsional calculation shows that both machines bear the pulsation",
        "nur wenn eine Drehschwingungsrechnung zeigt, dass beide Maschinen die Pulsation ertragen",
    ),
    "reason.need_unmet": (
        "None of the series that fit is the kind that this duty needs; this {kind} is only the nearest.",
        "Keine der passenden Baureihen ist von der Art, die dieser Antrieb braucht; diese {kind} kommt ihr nur am nächsten.",
    ),
    "reason.need_met": (
        "This {kind} is the kind that your duty needs ({needs}).",
        "Diese {kind} ist von der Art, die Ihr Antrieb braucht ({needs}).",
    ),
    "reason.asks_nothing": (
        "the smallest size that leaves no question open ({checks})",
        "die kleinste Größe, die keine Frage offenlässt ({checks})",
    ),
    "against.small": (
        "needs grease, and is far too strong for so small a torque",
        "braucht aber Fett und ist für ein so kleines Moment viel zu stark",
    ),
    "against.heavy_rubber": ("is softer than this duty needs", "ist aber weicher, als dieser Einsatz verlangt"),
}
