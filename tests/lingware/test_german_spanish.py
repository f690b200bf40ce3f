"""Constructions in combination. Each rule's own examples are run by `metal check`."""

import json

import pytest

from metal._engine import Engine
from metal._lingware import Lingware

SENTENCES = """
vor einer Woche | hace una semana
Die rote Taste wird gedrückt. | Se pulsa el botón rojo.
Schalten Sie das Gerät nicht aus. | No apague el dispositivo.
Das kalte Wasser fließt zum Tank des Motors. | El agua fría fluye al depósito del motor.
Die Schrauben sind locker. Ziehen Sie sie an. | Los tornillos están flojos. Apriételos.
Der Deckel ist schmutzig. Öffnen Sie ihn nicht. | La tapa está sucia. No la abra.
Die Pumpe und das Ventil sind rot. | La bomba y la válvula son rojas.
Die Pumpe und der Motor sind rot. | La bomba y el motor son rojos.
eine der Schrauben | uno de los tornillos
die Hydraulikpumpe und der Metalldeckel | la bomba hidráulica y la tapa metálica
sieben oder acht Schrauben | siete u ocho tornillos
Motoren und Drucker | Motores e impresoras
Der erste Schritt ist der dritte Versuch. | El primer paso es el tercer intento.
Halten Sie die Tasten gedrückt. | Mantenga pulsados los botones.
Keine Lösungsmittel verwenden. | No utilizar disolventes.
Setzen Sie sich. | Siéntese.
Lassen Sie uns beginnen. | Comencemos.
Öffne die Tür nicht. | No abras la puerta.
Ich gebe es dir. | Te lo doy.
Gib es mir. | Dámelo.
Kommen Sie mit mir. | Venga conmigo.
Ihr werdet den Motor starten können. | Podréis arrancar el motor.
Hätte er das gewusst, wäre er gekommen. | Si hubiera sabido esto, habría venido.
Sie müssen das Ventil nicht öffnen. | No tiene que abrir la válvula.
Die Kabel dürfen nicht geknickt oder gequetscht werden. | No se deben doblar ni aplastar los cables.
Es ist kein Papier vorhanden. | No hay papel.
Es gibt keine Sicherung, die defekt ist. | No hay ningún fusible que esté defectuoso.
Achten Sie darauf, dass kein Wasser eindringt. | Asegúrese de que no penetre agua.
Niemand darf die Maschine berühren. | Nadie debe tocar la máquina.
Öffnen Sie die Tür, damit der Motor abkühlt. | Abra la puerta para que el motor se enfríe.
Schließen Sie die Tür, bevor die Pumpe läuft. | Cierre la puerta antes de que la bomba funcione.
Wenn die Temperatur erreicht ist, öffnen Sie die Tür. | Cuando se haya alcanzado la temperatura, abra la puerta.
Wenn die Lampe blinkt, öffnen Sie die Tür. | Si la lámpara parpadea, abra la puerta.
Wo ist der Schalter? | ¿Dónde está el interruptor?
Wie viele Schrauben benötigen Sie? | ¿Cuántos tornillos necesita?
Achtung! Heiße Oberfläche! | ¡Atención! ¡Superficie caliente!
Die Kabel sind 2,5 m lang. | Los cables tienen 2,5 m de longitud.
Der Wert muss so klein wie möglich sein. | El valor debe ser lo más pequeño posible.
"""
PAIRS = [line.split(" | ") for line in SENTENCES.strip().split("\n")]


@pytest.fixture(scope="module")
def by_rules(own_folders):
    return Engine(Lingware(preferences="none"))


@pytest.mark.parametrize(("german", "expected"), PAIRS)
def test_the_rules_alone(by_rules, german, expected):
    [result] = by_rules.translate(german, ["es"])
    assert (result.translation, result.analysis, result.unknown) == (expected, "full", [])


def test_two_targets_from_one_analysis_equal_two_runs(engine):
    text = " ".join(german for german, _ in PAIRS if german.endswith((".", "?", "!")))
    for targets in (["en", "es"], ["es", "en"]):
        together = [result.record() for result in engine.translate(text, targets)]
        assert together == [engine.translate(text, [target])[0].record() for target in targets]


def test_every_analysis_rule_has_a_spanish_example_and_the_packages_that_english_has(engine):
    rules = engine.lingware.grammar.rules.values()
    assert [r.name for r in rules if not any("SPANISH" in example.translations for example in r.examples)] == []
    assert [r.name for r in rules if "ENGLISH" in r.packages and "SPANISH" not in r.packages] == []


def test_a_dropped_pronoun_takes_no_text_with_it(by_rules):
    [result] = by_rules.translate("Wählen Sie – Xylo 7 – die Datei.", ["es"])
    assert "Xylo 7" in result.translation


def test_a_glossary_term_gets_its_gender_and_forms_from_its_ending(metal, tmp_path):
    glossary = tmp_path / "terms.csv"
    glossary.write_text("de,es\nMotor,unidad motriz\nreinigen,purgar\n", "utf-8")
    text = "Die roten Motoren sind defekt. Reinigen Sie sie."
    done = metal("translate", "--to", "es", "--preferences", "none", "--glossary", glossary, stdin=text)
    assert done.stdout.strip() == "Las unidades motrices rojas están defectuosas. Púrguelas."


def test_a_word_without_a_transfer_passes_through_and_is_listed(metal, lingware):
    folder = lingware({"lexicon/de/general/own.lex": "words N\n  Quarzung f -en\n"})
    done = metal("translate", "--to", "es", "--json", "--lingware", folder, stdin="Prüfen Sie die Quarzung.")
    record = json.loads(done.stdout)
    assert "la Quarzung" in record["translation"]
    assert record["unknown"] == ["Quarzung"]
