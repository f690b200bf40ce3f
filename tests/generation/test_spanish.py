import random
import re

import pytest

from metal.notation._features import union

FORMS = [
    "PRESENT-TENSE SG P1",
    "PRESENT-TENSE SG P3",
    "PRESENT-TENSE PL P2",
    "PRESENT-SUBJUNCTIVE SG P3",
    "PRESENT-SUBJUNCTIVE PL P1",
    "PRETERITE SG P1",
    "PRETERITE SG P3",
    "IMPERFECT PL P1",
    "FUTURE-TENSE PL P3",
    "PAST-SUBJUNCTIVE PL P1",
    "IMPERATIVE SG P2",
    "NDO-FORM",
    "PERFECT-FORM",
]
VERBS = """
pulsar pulso pulsa pulsáis pulse pulsemos
  pulsé pulsó pulsábamos pulsarán pulsáramos pulsa pulsando pulsado
apagar apago apaga apagáis apague apaguemos
  apagué apagó apagábamos apagarán apagáramos apaga apagando apagado
leer leo lee leéis lea leamos
  leí leyó leíamos leerán leyéramos lee leyendo leído
abrir abro abre abrís abra abramos
  abrí abrió abríamos abrirán abriéramos abre abriendo abierto
forzar fuerzo fuerza forzáis fuerce forcemos
  forcé forzó forzábamos forzarán forzáramos fuerza forzando forzado
elegir elijo elige elegís elija elijamos
  elegí eligió elegíamos elegirán eligiéramos elige eligiendo elegido
sentir siento siente sentís sienta sintamos
  sentí sintió sentíamos sentirán sintiéramos siente sintiendo sentido
enviar envío envía enviáis envíe enviemos
  envié envió enviábamos enviarán enviáramos envía enviando enviado
incluir incluyo incluye incluís incluya incluyamos
  incluí incluyó incluíamos incluirán incluyéramos incluye incluyendo incluido
reducir reduzco reduce reducís reduzca reduzcamos
  reduje redujo reducíamos reducirán redujéramos reduce reduciendo reducido
obtener obtengo obtiene obtenéis obtenga obtengamos
  obtuve obtuvo obteníamos obtendrán obtuviéramos obtén obteniendo obtenido
hacer hago hace hacéis haga hagamos
  hice hizo hacíamos harán hiciéramos haz haciendo hecho
ser soy es sois sea seamos
  fui fue éramos serán fuéramos sé siendo sido
ir voy va vais vaya vayamos
  fui fue íbamos irán fuéramos ve yendo ido
dar doy da dais dé demos
  di dio dábamos darán diéramos da dando dado
"""


@pytest.fixture(scope="module")
def inflect(engine):
    lexicon, features = engine.lingware.target("es").lexicon, engine.lingware.grammar.inventory.features
    bits = {
        value: bit for name in ("FORM", "NU", "PS", "GD", "DG", "USE") for value, bit in features[name].values.items()
    }
    return lambda lemma, category, values: lexicon.inflect(
        lexicon.word(lemma, category), union(bits[value] for value in values.split())
    )


@pytest.mark.parametrize("line", re.split(r"\n(?! )", VERBS.strip()), ids=lambda line: line.split()[0])
def test_conjugation(inflect, line):
    verb, *expected = line.split()
    assert [inflect(verb, "V", form) for form in FORMS] == expected


@pytest.mark.parametrize(
    ("lemma", "category", "values", "expected"),
    [
        ("botón", "N", "PL", "botones"),
        ("imagen", "N", "PL", "imágenes"),
        ("raíz", "N", "PL", "raíces"),
        ("análisis", "N", "PL", "análisis"),
        ("gas", "N", "PL", "gases"),
        ("carácter", "N", "PL", "caracteres"),
        ("fusible térmico", "N", "PL", "fusibles térmicos"),
        ("tipo de letra", "N", "PL", "tipos de letra"),
        ("valor límite", "N", "PL", "valores límite"),
        ("protector", "A", "FEM PL", "protectoras"),
        ("exterior", "A", "FEM PL", "exteriores"),
        ("inglés", "A", "FEM SG", "inglesa"),
        ("en línea", "A", "FEM PL", "en línea"),
        ("bueno", "A", "COMPARATIVE FEM PL", "mejores"),
        ("lento", "A", "ADVERB", "lentamente"),
        ("hacer clic", "V", "IMPERATIVE SG P3", "haga clic"),
    ],
)
def test_forms(inflect, lemma, category, values, expected):
    assert inflect(lemma, category, values) == expected


def test_every_verb_of_the_lexicon_has_well_spelt_forms(engine, inflect):
    entries = engine.lingware.target("es").transfers.entries()
    heads = {entry.target.split(" ")[0].lstrip("^") for entry in entries if entry.target_category == "V"}
    assert [head for head in heads if not re.search("[aeií]r(se)?$", head)] == []
    for verb in random.Random(7).sample(sorted(head.removesuffix("se") for head in heads), 300):
        for form in FORMS:
            text = inflect(verb, "V", form)
            assert text.isalpha(), (verb, form)
            assert not re.search("z[eé]|[áéíóú].*[áéíóú]|ii|qu[ao]", text), (verb, form)
