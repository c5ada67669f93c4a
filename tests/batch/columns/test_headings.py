"""Further headings, from motor lists, load lists, schedules and exports. The readings are model-labelled."""

import pytest

from tests.batch.lists import drives_of, table

BASE = {"power": 10, "speed": 1000, "load_class": "G"}
HP, LBF_FT = 0.7457, 1.355818
# Field, cell, value, and the headings under which that cell has that value.
READ = [
    ("power", "55", 55, "kW rating|Motor rating (kW)|Nameplate kW|Motor size kW|Drive power|P2 [kW]|P/kW|P_N in kW|PN [kW]"),
    (
        "power",
        "55",
        55,
        "RatedPowerKW|motorKw|MOTOR_PWR_KW|Connected load (kW)|Output (kW)|Motor capacity (kW)|Rating|kW (50 Hz)",
    ),
    ("power", "55", 55, "Motornennleistung|Anschlussleistung kW|Leistung/kW|Nennleist. [kW]|Installierte Leistung (kW)|Motor-kW"),
    ("power", "55", 55, "Мощность, кВт|功率(kW)|Puissance moteur (kW)|Power [kW] (note 1)|Pump motor kW|Motor output|Power kW*"),
    ("power", "100", 100 * HP, "Horsepower|Nameplate HP|H.P.|Driver HP|motor_hp|Fan motor (HP)|Rated power, hp|HP rating"),
    ("power", "750", 0.75, "Power (W)|power_w|Watts|Leistung in W|Motor power [Watt]"),
    ("power", "1.5", 1500, "Power MW|Rated MW|Motorleistung (MW)"),
    (
        "speed",
        "1480",
        1480,
        "Full load speed|FLRPM|Motor speed (r.p.m.)|Shaft speed|Operating speed|Driver RPM|rev/min|n1 [1/min]",
    ),
    (
        "speed",
        "1480",
        1480,
        "Pump speed (rpm)|Fan RPM|nN [min⁻¹]|n/min-1|Nenndrehz.|Motornenndrehzahl 1/min|UpM|Betriebsdrehzahl|n",
    ),
    (
        "speed",
        "1480",
        1480,
        "speed_1_min|Speed @ 50 Hz|об/мин|转速 r/min|Rotational speed|Input speed|Schneckendrehzahl|Drehzahl [Upm]",
    ),
    ("speed", "4", 1440, "Poles|No. of poles|Polzahl|pole_count"),
    ("speed", "2", 1440, "Polpaarzahl"),
    ("max_speed", "1800", 1800, "Max. speed|Max RPM|n max [1/min]|Maximaldrehzahl|Speed (max)|VFD max speed"),
    ("min_speed", "300", 300, "Min speed (rpm)|Drehzahl min.|Minimum RPM"),
    ("output_speed", "50", 50, "Output RPM|n2 [1/min]|Gearbox output speed|Abtriebsdrehzahl U/min|Agitator speed"),
    ("ratio", "25", 25, "Ratio|Gearbox ratio|i|Übersetzung i|Getriebeübersetzung|Reduction ratio|gear_ratio"),
    ("absorbed_power", "5", 5, "Absorbed power (kW)|Leistungsbedarf|Wellenleistung|Hydraulic power"),
    ("absorbed_power", "5", 5 * 0.7457, "BHP"),
    ("shaft_gap", "140", 140, "Gap"),
    ("quantity", "3", 3, "Qty|Quantity|Anzahl|Menge|No. of units"),
    ("torque", "480", 480, "FLT (Nm)|Tn [N·m]|Motor torque|Bemessungsmoment|Md [Nm]|torque_nm|Torque N-m|Betriebsmoment"),
    ("torque", "100", 100 * LBF_FT, "Torque ft-lbs|FL torque (lb.ft)|torque_lbft"),
    (
        "peak_torque",
        "900",
        900,
        "Breakdown torque (Nm)|Kippmoment [Nm]|Mmax [Nm]|Locked rotor torque Nm|Anlaufmoment Nm|Tmax (Nm)",
    ),
    # 9550 · 10 / 1000 = 95.5 Nm
    (
        "peak_torque",
        "2.5",
        238.75,
        "Ma/Mn|MK/MN|Ts/Tn|Starting torque ratio|Anzugsmoment|Breakdown torque (x FLT)|Tmax/Tn|LRT (p.u.)",
    ),
    ("peak_torque", "250", 238.75, "Starting torque (%)|LRT % FLT|Pull-out torque %|Anlaufmoment in %"),
    (
        "temperature",
        "45",
        45,
        "Max. ambient|Design ambient (°C)|ambient_temp_c|T amb|Tu [°C]|Raumtemperatur|Site temperature|Ta (°C)",
    ),
    ("temperature", "113", 45, "Ambient °F|amb_temp_f|Ambient temp (F)"),
    ("min_temperature", "-20", -20, "Min. ambient (°C)|Umgebungstemperatur min.|Tmin [°C]"),
    (
        "starts",
        "12",
        12,
        "No. of starts per hour|starts_per_hr|Max starts/h|Schalthäufigkeit [1/h]|Anläufe pro Stunde|Starts/Std.",
    ),
    ("starts", "12", 12, "Start frequency (1/h)|Einschaltungen je h|Starts (per hour)|Schaltspiele/h"),
    ("hours", "16", 16, "Hrs/day|Run hours per day|Daily operation (h)|Laufzeit [h/d]|Std./Tag|Duty (h/day)|Operating hours|h/d"),
    ("hours", "16", 16, "tägl. Betriebszeit|hours_per_day|Runtime (h/day)|Betriebsstunden pro Tag|h/Tag"),
    (
        "shaft1",
        "60",
        60,
        "Shaft dia|Driver shaft Ø|Motorwellendurchmesser|d1 [mm]|Bore 1|Wellenende Motor|motor_shaft_mm|Shaft (mm)",
    ),
    ("shaft1", "2.375", 60.325, 'Motor shaft (in.)|motor_shaft_dia_in|Driver bore, inches|Motor shaft dia (")'),
    (
        "shaft2",
        "50",
        50,
        "Fan shaft dia|Pump shaft Ø mm|Wellen-Ø Pumpe|Ø Welle Arbeitsmaschine|d2|Load shaft|Gearbox input shaft",
    ),
    (
        "shaft_gap",
        "140",
        140,
        "D.B.S.E. (mm)|BSE|Shaft separation|Wellenendenabstand|Abstand der Wellenenden|Ausbaulänge|dbse_mm",
    ),
    ("shaft1", "250M", 65, "Frame|Frame size|IEC frame|Baugröße|Motor frame"),
    ("driver", "Diesel", "engine", "Prime mover|Drive type|Antriebsart|Type of driver|Driven by|Antrieb"),
    ("cylinders", "6", 6, "No. of cylinders|Zylinderzahl|Cyl."),
    (
        "application",
        "Ball mill",
        "mills/ball-mills",
        "Machine|Equipment description|Service|Benennung|Aggregat|Maschinentyp|Type",
    ),
    ("application", "Ball mill", "mills/ball-mills", "Driven load|Load description|Verbraucher|Equipment name|Bezeichnung|Duty"),
    (
        "tag",
        "P-101",
        "P-101",
        "Item|Equipment tag|Asset ID|KKS|Tag #|Motor No.|Functional location|Anlagenkennzeichen|Mark|EQUNR",
    ),
    ("tag", "P-101", "P-101", "Equipment|Unit tag|Antriebs-Nr.|Positionsnummer|Techn. Platz|BMK|ID|Aggregatnr."),
    ("atex_category", "Zone 1", "2G", "Area classification|ATEX|Zone|Haz. area|Ex-Bereich|Explosionsschutz|ATEX zone|Area|Ex"),
    ("atex_category", "21", "2D", "Ex zone|Zone|Dust zone"),
    ("atex_category", "II 2G Ex h IIB T4", "2G", "Ex marking|ATEX-Kennzeichnung|Zündschutzart|Ex rating"),
    ("atex_group", "IIC", "IIC", "Gasgruppe|Ex group"),
    ("atex_class", "T4", "T4", "T-class|T code|Temp.-Klasse|Temperature rating"),
    ("orientation", "V1", "vertical", "Bauform|Mounting|IM|Mounting position|Shaft orientation|H/V"),
    ("load_class", "heavy", "S", "Load type|Belastungsart|Shock load|Duty class"),
    ("service_factor", "2", 2, "Required service factor|Coupling SF|Betriebsfaktor fB"),
    ("radial_offset", "0.2", 0.2, "Parallel misalignment (mm)|Radialverlagerung"),
    ("inertia2", "3", 3, "Load inertia (kgm²)|J Last [kgm2]"),
]
NOT_READ = [
    (
        "55",
        "Heater kW|Cooling capacity (kW)|kVA|Cv|PS",
    ),
    (
        "85",
        "Sound power level|Bearing temp|Process temperature|Temp. rise (K)|Fördertemperatur|Inlet temp (°C)|Wicklungstemperatur",
    ),
    ("80", "Shaft height|Suction size|Shaft length|Pipe dia|DN|PN|Head (m)|Weight (kg)|Frequency|Tip speed (m/s)|Specific speed"),
    ("8000", "Running hours|Hours|Betriebsstunden|Hours/year|Starts per year|Serial no.|Voltage|kWh|Critical speed"),
    ("3", "Poles|Phase|Zone|Pressure ratio|Ia/In|Rev|Class|Stages"),
    ("F", "Temp. class|Wärmeklasse|Class"),
    ("S", "Duty|Duty/Standby|Load type"),
    ("1.15", "SF|Motor service factor|Load factor"),
    ("ABB", "Make|Series|Type|Motor|Size|Element|Side"),
    ("no", "Brake|ATEX|Gearbox"),
]
LOOKS_LIKE_A_REQUIREMENT = [
    ("70", "Operating temperature|Design temp|temprature|Starts per day|Misalignment|GD2|Rotor shaft|Braking torque (Nm)"),
    ("yes", "Brake"),
]


def cases(groups):
    return [pytest.param(*rest, heading, id=heading) for *rest, headings in groups for heading in headings.split("|")]


def drive_under(heading, cell, without=""):
    base = {name: value for name, value in BASE.items() if name != without}
    drive = drives_of(table([*base, heading], [*base.values(), cell]))[0]  # of a geared drive, the motor side
    assert drive.errors == []
    return drive.duty


@pytest.mark.parametrize(("field", "cell", "value", "heading"), cases(READ))
def test_it_is_read(field, cell, value, heading):
    assert drive_under(heading, cell, field).values.get(field) == (
        value if isinstance(value, str) else pytest.approx(value, rel=1e-4)
    )


@pytest.mark.parametrize(("cell", "heading"), cases(NOT_READ))
def test_it_passes_through(cell, heading):
    duty = drive_under(heading, cell)
    assert (duty.values, duty.warnings) == (BASE, [])


@pytest.mark.parametrize(("cell", "heading"), cases(LOOKS_LIKE_A_REQUIREMENT))
def test_it_is_not_read_but_its_row_is_warned(cell, heading):
    duty = drive_under(heading, cell)
    assert (duty.values, [warning.values["column"] for warning in duty.warnings]) == (BASE, [heading])


@pytest.mark.parametrize(
    ("heading", "cell", "read"),
    [
        ("Vertical", "yes", {"orientation": "vertical"}),
        ("Remarks", "ATEX zone 1, outdoors", {"atex_category": "2G"}),
        ("Speed control", "VFD", {"supply": "converter"}),
        ("Pumped liquid", "Diesel at 80 °C", {}),
    ],
)
def test_a_column_that_no_field_takes_is_read_as_text(heading, cell, read):
    duty = drive_under(heading, cell)
    assert (duty.values, duty.warnings, duty.open_pieces) == (BASE | read, [], [])


@pytest.mark.parametrize("heading", ["Power [GW]", "Power (MJ)"])
def test_a_unit_that_is_not_known_stops_the_row(heading):
    (drive,) = drives_of(table([heading, "speed"], [5, 980]))
    assert list(drive.refused) == ["power"]
