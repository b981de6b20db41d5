"""What agencies write in place of a number, or after one."""

from __future__ import annotations

import re

DASH, BLANK = "-", ""
_WORDS = (
    r"#?n[./]?[apd]\.?|nan|null|none|missing|unknown|suppr(?:essed)?\.?|censored|confidential"
    r"|withheld|redacted|masked|unreliable|unstable|no data|insufficient data"
    r"|(?:data )?(?:not |un)(?:applicable|available|stated|shown|reported|published|calculated)"
    r"|non disponible|secret|s[./]?d\.?|sin datos?|no disponible|sem informação|ignorado"
    r"|نامشخص|نامعلوم|ناموجود|محرمانه|غير متوفر|غير متاح"
)
_BOUNDS = (
    r"(?:<=?|≤|(?:less|fewer) than|under) ?[\d.,]+%?|\d+ or (?:fewer|less)(?: cases)?|کمتر از \d+"
)
_SIGNS = r"[-.*…_?؟†‡§¶^~#×+/ ]+|:(?: ?[a-z]{1,3})?|x+|[cs]|\[[a-z]{1,4}\]|\([a-z]{1,2}\)"
_SPREADSHEET_ERRORS = r"#(?:div/0!|value!|ref!|num!|null!|name\?)"
MISSING = re.compile(rf"|{_WORDS}|{_BOUNDS}|{_SIGNS}|{_SPREADSHEET_ERRORS}", re.IGNORECASE)
# The lone letters are Eurostat's. Those that stand for a unit, such as k and m, are not among them.
FLAG = re.compile(
    r"(?<=[\d%])(?: [bcdefnprsuz]{1,3}|[ ]?[*†‡§¶#^]+|[ ]?\[[a-zA-Z]\]"
    r"|[ ]?\((?i:[a-z]|unreliable|unstable|provisional|preliminary|estimated?|revised)\))+$"
)
PERCENT = re.compile(r"^[%٪] ?(?=\d)|(?<=\d) ?[%٪]$")
