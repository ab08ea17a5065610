"""Picks the size, the length, the amount and the price out of a typed line: `6 - 2x6 @ 41" - seats`."""

from __future__ import annotations

import re
from dataclasses import dataclass, field, replace

from sawdesk.files.tables.amounts import AMOUNT_UNIT, VOLUME_WORDS, basis_of
from sawdesk.files.tables.choices import choice_said
from sawdesk.files.tables.findings import Weight
from sawdesk.files.tables.log_ends import small_end_note
from sawdesk.files.tables.number_words import with_digits
from sawdesk.files.tables.phrases import AMOUNT, LONG_UNIT
from sawdesk.files.tables.series import COUNTS_BY_LENGTH, counts_by_length, length_comes_first
from sawdesk.files.tables.vocabulary import FOREIGN_UNITS, GIRTH, PART_NAMES, spellings
from sawdesk.files.tables.widths import lumber_code_note, no_width_note, split_widths, with_short_words
from sawdesk.model.language import tr
from sawdesk.model.limits import LENGTH, quoted
from sawdesk.model.parsing import CURRENCY, UNIT_PATTERN, ParseError, fold, parse_measure

# What is taken out of a line leaves a gap, and the size leaves its own mark.
_GAP, _SIZE = "¦", "§"
_START, _END = r"(?<![\w.,/#])", r"(?![\w/%]|[.,]\d)"
_FEET = r"(?:'|(?:ft|feet|foot|pes|pies)\b\.?)"
_INCHES = r"(?:\"|(?:in|inch|inches|pol|pulg)\b\.?)"
_FEET_AND_INCHES = rf"\d+ ?{_FEET}(?:[ -]*{AMOUNT} ?{_INCHES}(?! ?x ?\d)|-?(?:1[01]|\d)(?![\d.,/]| ?x))"
_WITH_UNIT = rf"(?:{_FEET_AND_INCHES}|{AMOUNT} ?{UNIT_PATTERN})"
_MEASURE = rf"(?:{_WITH_UNIT}|{AMOUNT})"
_SECTION = re.compile(rf"{_START}{_MEASURE}(?: ?x ?{_MEASURE}){{1,3}}(?!\d|[.,/]\d)")
_NUMBER = r"\d+(?:[.,]\d+)*"
_PER = rf"(?: ?(?:/|per |por |el |o |a )(?:{AMOUNT_UNIT}|[a-z]+)\b| (?:each|ea|cada|c/u|apiece)\b)"
_PRICE = rf"(?<![a-z]){CURRENCY} ?{_NUMBER}{_PER}?|{_START}{_NUMBER} ?{CURRENCY}(?![a-z]){_PER}?"
_UNIT_PRICE = rf"(?:@|\bat|\ba) ?({_NUMBER}(?: ?/ ?{AMOUNT_UNIT}\b| (?:each|ea|cada)\b))"
_SIDE = spellings("thickness", "width", "height")
_LENGTH_WORD = spellings("length")
_ACROSS = rf"(?:{spellings('diameter')}|{GIRTH}|[ø⌀])"
_SIZE_NEXT = rf"(?=\d)(?!{AMOUNT} ?{LONG_UNIT})"
_SMALL_END = rf"(?:{spellings('small')} ?)+(?: ?end\b)?"
_LARGE_END = rf"(?:ponta |punta |extremo )?{spellings('large')}(?: end\b)?"
# Hardwood is ordered by its thickness alone: `300 bf 4/4 cherry`.
_HARDWOOD = rf"^(?=.*\b\d+/4\b)(?=.*\d ?(?:{'|'.join(VOLUME_WORDS.values())})\b)"
_GRADE = r"(?:#|\b(?:no|n|nr|grade|grau|grado|class|classe|clase|tipo|type|lot|lote|item|ref)\.? )\d+\b"
# How far apart the joists lie is no size of theirs.
_SPACING = (
    rf"(?:(?:@|\bat) ?)?{_START}{_MEASURE} ?(?:o[./]?c\b\.?|c/c|(?:on )?cent(?:er|re)s?\b|ctrs\b"
    rf"|entre e(?:ixo|je)s)|\b(?:a )?cada {_WITH_UNIT}"
)
_AND_LONGER = (
    rf"{LONG_UNIT} ?(?:\+(?! ?\d)|(?:and|or|&) ?(?:longer|lgr|up)\b|(?:ou|o|e|y) (?:mais|mas|acima)\b)"
)
_TOTAL = r"\b(?:(?:in|no|en|em) )?total\b"
_AND = r",? (?:and|e|y) |, "
_LONG = rf"\d\d?(?:[.,]\d+)? ?{LONG_UNIT}"
# `10 each @ 8', 10' and 12'` orders thirty.
_OF_EACH = r"^\W*\d+ (?:\w+ )?(?:ea|each)\b|\b(?:of each|each length|de cada)\b"
_NO_DIAMETER = rf"\b(?:radius|raio|radio)\b|{spellings('breast')}"
_ONE_COUNT = r"(?:3[2-9]|[4-9]\d|\d{3,}) ?/|\d+ ?/ ?\d[.,]\d"
_DATE = r"\b\d{1,2}/\d{1,2}/\d{2,4}\b"
_LINKS = (
    r"(?:of|them|de|x|@|com|con|c/|with|at|in|em|en|by|por|a|and|e|y|"
    r"each|ea|cada|long|lengths?|largo|comprimento)"
)
_ASKING = r"(?:(?:i|we|please|also|need|want|send|preciso|precisamos|quero|necesito|necesitamos|quiero)\b ?)+"


@dataclass
class Sentence:
    """The parts of a line as they were written. `unused` are the numbers whose meaning is not known."""

    size: str = ""
    length: str = ""
    amount: str = ""
    price: str = ""
    name: str = ""
    large_end: str = ""
    grain: str = ""
    heart: str = ""
    unused: list[str] = field(default_factory=list)
    remarks: list[tuple[Weight, str]] = field(default_factory=list)


def piece_sentences(line: str) -> list[Sentence]:
    """A sentence for each size in the line, and for each length that has its own count."""
    text = _plain(line)
    clauses = re.split(r"[,;] (?:and |e |y )?|;| (?:and|e|y|\+) ", text)
    if not all(len(_SECTION.findall(clause)) == 1 for clause in clauses):
        clauses = [text]
    return [sentence for clause in clauses for sentence in _Line(line, with_digits(clause)).as_pieces()]


def log_sentence(line: str, *, is_girth: bool) -> list[Sentence]:
    """`is_girth` tells that a title says so of the measures that do not say what they are."""
    return _Line(line, _plain(line)).as_logs(is_girth=is_girth)


def speaks_of_logs(line: str) -> bool:
    one = spellings("log")
    return bool(re.search(rf"\d ?(?:\w+ )?{spellings('logs')}|^1 {one}|^{one} #?\d|{_ACROSS}", fold(line)))


def _plain(line: str) -> str:
    """The line with one spelling for each thing that people write in several ways."""
    text = re.sub(r"^(?:[-•*>·]+ ?|\d{1,2}[.)] |[a-z]\) )", "", with_short_words(fold(line)))
    text = re.sub(rf"^{_ASKING}(?:de )?", "", text)
    text = with_digits(text)
    for pattern, plain in (
        (r"\((\d+)(?: ?x)?\)", r"\1 pcs"),
        (rf"(?<=\d)-(?={UNIT_PATTERN})", " "),
        (r"(?<=\d)([\"']) ?[ltwhd]\b", r"\1"),
        (rf"(?<![.,\d])(\d+) ?({LONG_UNIT}) (?:e meio|y medio|and a half)\b", r"\1.5 \2"),
        (r"(?<![.,\d])(\d)m([1-9]\d)\b", r"\1.\2 m"),
        (rf"^(\d+) ?[x/] ?({AMOUNT} ?{LONG_UNIT}) (?=(?:of |de )?{_MEASURE} ?x ?\d)", r"\1 pcs \2 "),
        (r"(?<=\d)( ?(?:[cm]?m|in|ft))x(?= ?\d)", r"\1 x"),
        (
            rf" (?:de )?{_SIDE},? (?:x |by |por |and |e |y )?{_SIZE_NEXT}",
            " x ",
        ),
        (rf"(?<=[\d\"'mn]) (?:de )?{_SIDE}", ""),
        (rf"(\d(?: ?{UNIT_PATTERN})?)(?:[ -]?(?:by|por)[ -]?|-x-| ?\* ?)(?=\d)", r"\1 x "),
        (r"(x ?\d+)'?s\b", r"\1"),
        (r"(?<=\d)(?:'s|[ -]footers?)\b", " ft"),
        (_SPACING, ""),
        (rf"(\d ?{UNIT_PATTERN}) around\b(?! \d)", r"\1 girth"),
        (r"(?<![\w.,])\.(?=\d)", "0."),
        (r"\bc/(?=\d)", "c/ "),
    ):
        text = re.sub(pattern, plain, text)
    return re.sub(r"(?<=\d)[ -](?=(\d+)/(\d+)(,? \d+/\d)?)", _parted, text)


def _parted(found: re.Match[str]) -> str:
    """`6 5/4 x 6` and `1x6 120/8` hold no mixed number."""
    is_mixed = int(found[1]) < int(found[2]) and int(found[2]) in (2, 4, 8, 16, 32, 64) and not found[3]
    return found[0] if is_mixed else f" {_GAP} "


class _Line:
    def __init__(self, line: str, text: str) -> None:
        self.line, self.text, self.found = line, text, Sentence()

    def as_pieces(self) -> list[Sentence]:
        found = self.found
        self._take_price()
        if re.search(r"\bfohc?\b|free of heart|\b(?:sem|sin) medula", self.text):
            found.remarks.append((Weight.NOTE, tr("For boards free of heart, give a pith clearance.")))
        found.grain, found.heart = choice_said("grain", self.text), choice_said("heart", self.text)
        self.text, widths = split_widths(self.text)
        if not widths and re.search(_HARDWOOD, self.text) and not _SECTION.search(self.text):
            self.text, widths = split_widths(f"{self.text} rw")
            found.remarks.append((Weight.NOTE, no_width_note()))
        if not self._take_section():
            return []
        tally = self._take_tally()
        found.amount = found.amount or self._take_amount()
        if re.search(_AND_LONGER, fold(self.line)):
            note = tr("A least length was read as the only one. Add the longer ones under “Lengths”.")
            found.remarks.append((Weight.NOTE, note))
        if not tally:
            self._take_length()
        self._take_bare_numbers(needs_amount=not tally)
        if widths:
            self._give_widths(widths)
        self._finish()
        if found.amount and re.search(_OF_EACH, fold(self.line)):
            lengths = re.split(_AND, found.length)
            unit = (
                re.sub(r"^[\d.,]+", "", lengths[-1]) if re.search(rf"\d ?{LONG_UNIT}$", lengths[-1]) else ""
            )
            tally = tally or [(found.amount, one + unit * one[-1:].isdigit()) for one in lengths]
        return [replace(found, amount=count, length=length) for count, length in tally] or [found]

    def as_logs(self, *, is_girth: bool) -> list[Sentence]:
        found, whole = self.found, self.text
        self._take_price()
        found.name = self._take(rf"^{spellings('log')} #?(\d+)(?= ?[-:,])")
        found.amount = self._take_amount() or self._take(
            rf"^(\d+)(?= (?:[-:] |de |of |[a-z]+ {spellings('logs')}))"
        )
        span = rf"{_START}(?:{_NUMBER}(?: a | to | ?- ?))?{_NUMBER}"
        across = rf"({span} ?(?:[cm]m\b|{_INCHES}))"
        around = rf"({span}(?: ?{UNIT_PATTERN})?)"
        found.large_end = self._take_end(_LARGE_END, across)
        found.size = (
            self._take_end(_SMALL_END, across)
            or self._take(rf"{across} (?:de |in |of )?{_ACROSS}")
            or self._take(rf"{_ACROSS}[.:= ]*(?:{spellings('mean')} )?(?:de |of )?{around}(?! ?{_FEET})")
            or self._take(rf"{around} (?:de |in |of )?{_ACROSS}")
        )
        found.length = (
            self._take(rf"{_START}({_FEET_AND_INCHES}|{AMOUNT} ?{LONG_UNIT})")
            or self._take(rf"{_LENGTH_WORD}[.:= ]*(?:de |of )?({_MEASURE})")
            or self._take(rf"{_START}({_MEASURE}) (?:de )?{_LENGTH_WORD}")
            or self._take(rf"(?<![a-z])x ?({_MEASURE})")
        )
        found.size = found.size or self._take(across) or self._take(rf"{around} ?x? ?(?={_GAP})")
        if not found.size:
            return []
        if re.search(GIRTH, whole) or (is_girth and not re.search(_ACROSS, whole)):
            found.size += " " + tr("girth")
        elif re.search(spellings("mean"), whole):
            found.remarks.append((Weight.NOTE, small_end_note()))
        if re.search(_NO_DIAMETER, whole):
            question = tr("Is {text} the diameter at the small end?", text=quoted(found.size))
            found.remarks.append((Weight.QUESTION, question))
        self.text = re.sub(rf"{_ACROSS}|{spellings('mean', 'small', 'logs')}|\bend\b", _GAP, self.text)
        found.amount = found.amount or self._take(rf"{_START}({_NUMBER}){_END}")
        self._finish()
        return [found]

    def _take(self, pattern: str, mark: str = _GAP) -> str:
        """Take the first match out of the line, and return its group, if it has one."""
        found = re.search(pattern, self.text)
        if found is None:
            return ""
        self.text = f"{self.text[: found.start()]} {mark} {self.text[found.end() :]}"
        return found[found.lastindex or 0].strip()

    def _take_end(self, end: str, measure: str) -> str:
        """`32 cm at the top`, or `top 32 cm` in a line that names each end before its measure."""
        first = re.search(rf"{_SMALL_END}|{_LARGE_END}|{measure}", fold(self.line))
        if first and not first[1]:
            return self._take(rf"{end}(?: {_ACROSS})?[.:= ]*{measure}")
        return self._take(rf"{measure} (?:at the |na |no |en la |en el |de )?{end}")

    def _take_price(self) -> None:
        self.found.price = self._take(_PRICE) or self._take(_UNIT_PRICE)
        # A sum for the whole line is no price of its boards.
        if self.found.price and self._take(rf"{_GAP} +{_TOTAL}|{_TOTAL}:? +{_GAP}"):
            note = tr("A sum for a whole line, such as {text}, was left out.", text=quoted(self.found.price))
            self.found.remarks.append((Weight.NOTE, note))
            self.found.price = ""

    def _take_section(self) -> bool:
        # “20 x 50x150” begins with its count.
        self.found.amount = self._take(rf"^(\d+)(?: x |x )(?={_MEASURE}x{_MEASURE})")
        section = _SECTION.search(self.text)
        if section is None:
            return False
        before, after = self.text[: section.start()], self.text[section.end() :]
        parts = re.split(r" ?x ?(?=\d)", section[0])
        if _ends_in_preposition(parts, after):
            parts[-1] = parts[-1].removesuffix(" in")
        if len(parts) == 4:
            is_last = (
                parts[-1].isdigit()
                and re.search(r" x ?\d+$", section[0])
                and (not re.match(r"\d+ x", section[0]) or re.search(LONG_UNIT, parts[2]))
            )
            before += f" {parts.pop(-1 if is_last else 0)} pcs "
        if _begins_with_length(parts):
            parts.append(parts.pop(0))
        # A last unit such as “cm” holds for all three sizes.
        if len(parts) == 3 and (parts[2][-1].isdigit() or re.search(LONG_UNIT, parts[2])):
            self.found.length = parts.pop()
        elif len(parts) == 2 and re.fullmatch(r"\d(?:/4)?", parts[0]):
            code = re.match(rf"-0?(6|8|1[02468]|2[024]){_END}(?! ?{UNIT_PATTERN})", after)
            if code and not basis_of(after[1:].strip()):
                self.found.length, after = f"{code[1]} ft", after[code.end() :]
                self.found.remarks.append((Weight.NOTE, lumber_code_note()))
        self.found.size, self.text = " x ".join(parts), f"{before} {_SIZE} {after}"
        return True

    def _give_widths(self, widths: str) -> None:
        found = self.found
        thickness, _, *length = found.size.split(" x ")
        found.size = " x ".join([thickness, widths, *length])
        # `50x150-500` may end in its count.
        if not found.amount and re.fullmatch(r"[\d.,]+ to \d+", widths):
            found.remarks.append(
                (
                    Weight.QUESTION,
                    tr("Is {text} a range of widths?", text=quoted(widths.replace(" to ", "-"))),
                )
            )

    def _take_tally(self) -> list[tuple[str, str]]:
        before, mark, after = self.text.partition(_SIZE)
        after = re.sub(rf"(/[\d.,]+) {_GAP} (?=\d+/)", r"\1 ", after)
        found = re.search(rf"{_START}{COUNTS_BY_LENGTH}", after)
        pairs = counts_by_length(found[0]) if found and not self.found.length else []
        # A lone `5/4` is a thickness.
        if found is None or not (len(pairs) > 1 or (pairs and re.match(_ONE_COUNT, found[0]))):
            return []
        self.text = f"{before}{mark}{after.replace(found[0], _GAP, 1)}"
        return pairs

    def _take_amount(self) -> str:
        # “4 m lengths” and “2 x 4” hold none.
        amount = self._take(
            rf"{_START}({_NUMBER} ?(?!x){AMOUNT_UNIT})(?![\w'])\.?(?!(?<=no\.) ?\d)(?!(?<=no) \d)"
        )
        amount = amount or self._take(rf"{spellings('quantity')}[.:= ]*({_NUMBER}(?: ?{LONG_UNIT})?){_END}")
        return amount or self._take(
            rf"{_START}({_NUMBER} ?{LONG_UNIT}) (?:of|de) (?!{_LENGTH_WORD})(?=.*{_SIZE})"
        )

    def _take_length(self) -> None:
        found = self.found
        for measure in re.findall(rf"{_START}{_WITH_UNIT}", self.text):
            if not found.amount and _is_longer_than_any_board(measure):
                found.amount = self._take(rf"{_START}{re.escape(measure)}")
        if found.length or found.size.count(" x ") == 2:
            return
        several = rf"(?:{_MEASURE}(?:{_AND}| (?:or|ou|o) ))*"
        found.length = (
            self._take(rf"(?:@|\bat) ?(\d+ ?{_FEET} (?:1[01]|\d))(?= ?(?:$|[-,;(]|long))")
            or self._take(rf"(?:@|\b(?:at|in|em|en|de|com|con)\b) ?({several}{_WITH_UNIT})")
            or self._take(rf"{_START}({_WITH_UNIT}(?: (?:or|ou|o) {_WITH_UNIT}|(?:{_AND}){_LONG})*)")
            or self._take(rf"(?:@|{_LENGTH_WORD}[.:=]*) ?({AMOUNT}){_END}")
            or self._take(rf"{_START}({AMOUNT}) (?:de )?{_LENGTH_WORD}")
        )

    def _take_bare_numbers(self, *, needs_amount: bool) -> None:
        found = self.found
        if needs_amount and not found.amount:
            self._take_count()
        if not found.length and found.size.count(" x ") == 1 and found.amount and len(self._numbers()) == 1:
            number = self._numbers()[0]
            is_bare = number[0][-1].isdigit() and not re.match(
                rf" ?{FOREIGN_UNITS}", self.text[number.end() :]
            )
            if is_bare and number.start() > self.text.index(_SIZE):
                found.length = self._take(rf"{_START}{re.escape(number[0])}{_END}")
                question = tr("Is {text} the length?", text=quoted(found.length))
                note = tr("A bare number after the size was read as its length.")
                is_sure = not found.amount.isdigit()
                found.remarks.append((Weight.NOTE, note) if is_sure else (Weight.QUESTION, question))

    def _take_count(self) -> None:
        self.text = re.sub(r"(?<![a-z])x ?(?=\d)|(?<=\d)x\b", " ", self.text)
        number = next((one for one in self._numbers() if re.fullmatch(_NUMBER, one[0])), None)
        if number is None:
            return
        before, after = self.text[: number.start()], self.text[number.end() :]
        self.found.amount, self.text = number[0], f"{before} {_GAP} {after}"
        word = re.match(r" ([a-z]+)\b( of\b| de\b)?", after)
        if word and (word[2] or _SIZE in before) and not re.fullmatch(rf"{PART_NAMES}|{_LINKS}", word[1]):
            # It may be a unit that we do not know.
            text = quoted(f"{number[0]} {self._as_typed(word[1])}")
            self.found.remarks.append(
                (Weight.NOTE, tr("{text} was read as a number of boards.", text=text))
                if word[2] == " de"
                else (Weight.QUESTION, tr("Is {text} a number of boards?", text=text))
            )

    def _numbers(self) -> list[re.Match[str]]:
        """The numbers that are left, other than grades, dates and per cents."""
        text = re.sub(rf"{_GRADE}|{_DATE}|{_NUMBER} ?%", lambda found: "_" * len(found[0]), self.text)
        return list(re.finditer(rf"{_SECTION.pattern}|{_START}{_MEASURE}{_END}", text))

    def _finish(self) -> None:
        if self.found.amount and not re.match(_TOTAL, self.text):
            self.text = re.sub(_TOTAL, _GAP, self.text)
        self.found.unused = [number[0] for number in self._numbers()]
        edge = rf"(?:[-:=,;.()@ ]|(?<![^\W_]){_LINKS}(?![^\W_]))+"
        words = (re.sub(rf"^{edge}|{edge}$", "", part) for part in re.split(f"[{_GAP}{_SIZE}]", self.text))
        name = " ".join(filter(None, words))
        self.found.name = self.found.name or self._as_typed(
            name if name.count("(") == name.count(")") else re.sub("[()]", "", name)
        )

    def _as_typed(self, folded: str) -> str:
        typed = {fold(word): word for word in re.findall(r"\w+", self.line)}
        return re.sub(r"\w+", lambda word: typed.get(word[0], word[0]), folded)


def _ends_in_preposition(parts: list[str], after: str) -> bool:
    """Whether the last word of `50x150 in oak` or `2x6x12 in oak` is not the inch."""
    if not parts[-1].endswith(" in") or not re.match(r" (?!long\b)\w", after):
        return False
    bare = [part.removesuffix(" in") for part in parts]
    if not all(part.isdigit() for part in bare):
        return False
    return max(map(int, bare[:2])) > 24 or (len(bare) == 3 and int(bare[2]) <= 24)


def _begins_with_length(parts: list[str]) -> bool:
    if len(parts) == 3 and re.search(LONG_UNIT, parts[0]) and not re.search(LONG_UNIT, parts[2]):
        return True
    try:
        return length_comes_first([parse_measure(part) for part in parts])
    except ParseError:
        return False


def _is_longer_than_any_board(measure: str) -> bool:
    try:
        return re.search(LONG_UNIT, measure) is not None and parse_measure(measure).mm("mm") > LENGTH.most
    except ParseError:
        return False
