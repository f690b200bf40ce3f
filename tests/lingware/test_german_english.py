"""Constructions in combination. Each rule's own examples are run by `metal check`."""

import pytest

import metal

SENTENCES = """
vor einer Woche | a week ago
ein Teil des Programms | a part of the program
Dem Kind gab der Mann den Ball. | The man gave the child the ball.
Du wirst das Ventil geöffnet haben. | You will have opened the valve.
Wir hätten den Motor nicht starten dürfen. | We should not have started the motor.
Ihr werdet den Motor starten können. | You will be able to start the motor.
Die Pumpe hatte repariert werden müssen. | The pump had had to be repaired.
Sie müssen das Ventil nicht öffnen. | You do not have to open the valve.
Das Ventil darf auf keinen Fall geöffnet werden. | The valve must under no circumstances be opened.
Hätte er das gewusst, wäre er gekommen. | If he had known this, he would have come.
Wurde der Motor nicht geprüft? | Was the motor not checked?
Wen hast du gestern gesehen? | Whom did you see yesterday?
Stelle sicher, dass du das richtige Kabel verwendest. | Make sure that you use the correct cable.
Lassen Sie den Motor abkühlen, bevor Sie Öl nachfüllen. | Let the motor cool down before you refill oil.
Taste 3 Sekunden lang gedrückt halten. | Hold down the button for 3 seconds.
Nur Originalteile verwenden. | Use only original parts.
Der Filter ist alle 500 Stunden zu reinigen. | The filter must be cleaned every 500 hours.
Maria isst einen Apfel und Peter eine Birne. | Maria eats an apple and Peter a pear.
Ich habe mir die Hände gewaschen. | I have washed my hands.
Der Motor läuft, ohne dass die Lampe blinkt. | The motor runs without the lamp flashing.
Es gibt keine Sicherung, die defekt ist. | There is no fuse that is defective.
Das Kabel muss so lang sein wie der Schlauch. | The cable must be as long as the hose.
Ziehen Sie die Mutter an, und schmieren Sie das Lager. | Tighten the nut, and lubricate the bearing.
Ihnen stehen nur Filter zur Verfügung, die neu sind. | Only filters that are new are available to you.
Dies ist normal und kein Fehler. | This is normal and no error.
Öffnet einen Dialog zum Festlegen von Bereichen. | Opens a dialog to specify ranges.
Im Gegensatz zum Motor hat die Pumpe keinen Lüfter. | Unlike the motor, the pump has no fan.
Die Nutzer*innen lesen den Wert einer Variablen. | The users read the value of a variable.
Nehmen Sie die Anlage erst nach der Prüfung in Betrieb. | Put the system into operation only after the check.
Nicht rauchen, Fenster öffnen und den Raum verlassen. | Do not smoke; open the window and leave the room.
Die Anlage ist zu sichern und die Spannung zu prüfen. | The system must be secured and the voltage checked.
die neueste Firmware zweier Geräte | the newest firmware of two devices
Löschen Sie den Bereich C2:C6. | Delete the C2:C6 area.
überhitzt | overheated
Die Mutter lacht. | The mother laughs.
Die Spannung steigt von 10 bis 12,5 V. | The voltage rises from 10 to 12.5 V.
"""


@pytest.mark.parametrize(("german", "expected"), [line.split(" | ") for line in SENTENCES.strip().split("\n")])
def test_the_rules_alone(by_rules, german, expected):
    [result] = by_rules.translate(german, ["en"])
    assert (result.translation, result.analysis, result.unknown) == (expected, "full", [])


@pytest.mark.parametrize(
    ("german", "sense"),
    [
        ("Lösen Sie die Mutter.", "nut"),
        ("Das Lager ist defekt.", "bearing"),
        ("Die Feder ist gebrochen.", "spring"),
        ("Die Welle des Elektromotors dreht sich.", "shaft"),
        ("Ziehen Sie den Hebel.", "Pull"),
        ("Ziehen Sie die Ebene in den Dialog.", "Drag the layer"),
        ("Die rote Taste wird gedrückt.", "button"),
        ("Schrauben lösen", "Loosen screws"),
        ("Drücken Sie die Taste am Gehäuse.", "button"),
    ],
)
def test_the_shipped_preferences_keep_each_fields_senses(german, sense):
    assert sense in metal.translate(german)


def test_the_lexicon_is_loaded_whole(engine):
    lemmas = {(entry.lemma, entry.category) for entry in engine.lingware.lexicon.entries()}
    assert len(lemmas) > 20_000
    assert sum(category == "V" for _, category in lemmas) > 3_900


def test_the_shipped_preferences_switch_a_device_off():
    assert metal.translate("Schalten Sie das Gerät nicht aus.") == "Do not switch off the device."
    assert metal.translate("Schalten Sie das Gerät nicht aus.", "es") == "No apague el dispositivo."


def test_a_strained_analysis_gives_way_to_phrases(by_rules):
    [result] = by_rules.translate("mit das Gerät", ["en"])  # "das" could open a relative clause with the verb "gerät"
    assert (result.translation, result.analysis) == ("with the device", "partial")
