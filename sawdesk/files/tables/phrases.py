"""Patterns for the measures in running text, and for the words between them. They match folded text."""

from sawdesk.model.parsing import UNIT_PATTERN

LONG_UNIT = r"(?:'|(?<![a-z])(?:m|mtr?s?|met(?:er|re|ro)s?|ft|f[oe]+t|pes|pies)\b)"
AMOUNT = r"(?:\d+[ .-]\d+/\d+|\d+(?:[.,/]\d+)*)"
MEASURE = rf"{AMOUNT}(?: ?{UNIT_PATTERN})?"
SECTION = rf"{MEASURE}(?: ?[x*] ?{MEASURE}){{1,2}}"
# American lumber lists write a 2 x 6 of 12 ft as `2x6-12`. With spaces, `4/4 x 4-12` is a range of widths.
LUMBER_CODE = (
    r"(?<![\w.,/])((?:[1-8] ?x ?|[4-8]/4x)(?:[2-9]|1[0-2])) ?- ?0?(6|8|1[02468]|2[024])"
    rf"(?![\w/]|[.,]\d| ?{UNIT_PATTERN}| ?x ?\d| \d+/\d)"
)
OR_MORE = (
    r"(?:\+|>|-|\.\.+|(?:(?:a|e|y|o|ou|or|and|to|&|-|para|pra|em|en) ?)?"
    r"(?:\+|>|∞|acima|cima|mais|maior(?:es)?|diante|mas|mayor(?:es)?|arriba|adelante|superior(?:es)?"
    r"|up|upwards?|over|above|more|plus|larger|greater|wider|wdr))"
)
MORE_THAN = (
    r"(?:[>≥]=?|\+(?: de)?|over|above|from|(?:more|greater|larger|wider) than|desde|a partir de|sobre"
    r"|at least|min(?:\.|imum|im[ao])?(?: de)?"
    r"|(?:acima|mais|mas|maior(?:es)?|mayor(?:es)?|superior(?:es)?|arriba)(?: (?:de|que|a))?)"
)
TO = r"(?: (?:to|a|ate|hasta|al) | ?(?:\.\.+|-(?! ?\d+/\d+(?:\D|$))) ?)"
BY = (
    r"[,;]? ?\(?(?:by|in steps of|steps?|every|de|em|en|por|(?:a )?cada"
    r"|(?:com |con |em |en )?pass?os?(?: de)?)"
)
