"""Labels that say that a row is a total, or that its group is not known."""

from __future__ import annotations

import re
import unicodedata
from typing import Any

from .keys import normal_key

_GROUPS = (
    "ages|agegroups|sexes|genders|persons|people|races|ethnicities|origins|causes|years|groups"
)
_TOTAL = re.compile(
    rf"(?:grand|sub-?)?totals?|sum|overall|all(?:{_GROUPS})?(?:combined)?|bothsexes|bothgenders|persons"
    rf"|total(?:{_GROUPS}|geral|general|population)|totaux|ensemble|tousages|tousagesconfondus|deuxsexes"
    r"|ambos(?:os)?sexos|todas(?:las|as)?(?:edades|idades)|todos"
    r"|جمع(?:کل)?|کل(?:کشور|استان|سنین)?|(?:ال)?مجموع|(?:ال)?اجمالی|(?:تمامی?|همه|کلیه)(?:سنین|سنها)|هردوجنس"
    r"|مردوزن|زنومرد|جمیعالاعمار|کلاالجنسین"
)
_UNKNOWN = re.compile(
    r"|[-?.]+|(?:y_)?unk\.?|n[./]?[ads]\.?|nan|null|missing|(?:age|sex)?(?:unknown|unspecified)(?:age|sex)?"
    r"|(?:age)?not(?:stated|known|specified|reported|available|recorded)|(?:idade)?ign(?:orad[oa])?\.?|inconnue?"
    r"|nondeclaree?|nonprecisee?|(?:edad)?desconocid[oa]|noespecificad[oa]|naoinformad[oa]|sindatos?"
    r"|نامشخص|نامعلوم|اظهارنشده|غیرمعروف|غیرمحدد|غیرمبین"
)


def without_accents(text: str) -> str:
    return "".join(
        one for one in unicodedata.normalize("NFD", text) if not unicodedata.combining(one)
    )


def is_total(key: Any) -> bool:
    parts = key if isinstance(key, tuple) else [key]
    return any(
        isinstance(part, str) and _TOTAL.fullmatch(_bare(part).strip(":*")) for part in parts
    )


def is_unknown(label: Any) -> bool:
    return bool(_UNKNOWN.fullmatch(_bare(label)))


def _bare(label: Any) -> str:
    return without_accents(normal_key(label))
