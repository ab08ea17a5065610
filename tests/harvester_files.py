"""Writes small StanForD 2010 files."""

HEAD = """<?xml version="1.0" encoding="{encoding}"?>
<HarvestedProduction xmlns="urn:skogforsk:stanford2010" diameterUnit="{diameter_unit}"
 lengthUnit="{length_unit}" messageType="hpr"><Machine>
<SpeciesGroupDefinition><SpeciesGroupName>Björk</SpeciesGroupName><SpeciesGroupKey>1</SpeciesGroupKey>
</SpeciesGroupDefinition>
<SpeciesGroupDefinition><SpeciesGroupName>Spruce</SpeciesGroupName><SpeciesGroupKey>2</SpeciesGroupKey>
</SpeciesGroupDefinition>
<ProductDefinition><ProductKey>10</ProductKey><ClassifiedProductDefinition>
<ProductName>Saw &amp; ply</ProductName></ClassifiedProductDefinition></ProductDefinition>
<ProductDefinition><ProductKey>11</ProductKey><UnclassifiedProductDefinition>
<ProductName>Pulp</ProductName></UnclassifiedProductDefinition></ProductDefinition>
"""


def log(length, product=10, **diameters):
    """`top_ob=200` is the diameter of category "Top ob"."""
    entries = "".join(
        f'<LogDiameter logDiameterCategory="{place.capitalize().replace("_", " ")}">{value}</LogDiameter>'
        for place, value in diameters.items()
    )
    return (
        f'<Log><ProductKey>{product}</ProductKey><LogMeasurement logMeasurementCategory="Machine">'
        f"{entries}<LogLength>{length}</LogLength></LogMeasurement></Log>\n"
    )


def stem(number, *logs, species=2, profile=(), category="Over bark"):
    values = "".join(f'<DiameterValue diameterPosition="{at}">{size}</DiameterValue>' for at, size in profile)
    vector = f'<StemDiameters diameterCategory="{category}">{values}</StemDiameters>' if profile else ""
    return (
        f"<Stem><SpeciesGroupKey>{species}</SpeciesGroupKey><StemNumber>{number}</StemNumber>"
        f"<SingleTreeProcessedStem>{vector}{''.join(logs)}</SingleTreeProcessedStem></Stem>\n"
    )


def hpr(*stems, diameter_unit="mm", length_unit="cm", encoding="utf-8"):
    head = HEAD.format(diameter_unit=diameter_unit, length_unit=length_unit, encoding=encoding)
    return (head + "".join(stems) + "</Machine></HarvestedProduction>\n").encode(encoding)


# A swollen butt, then 10 mm/m for 4 m and 20 mm/m for 3 m.
PROFILE = ((0, 400), (50, 335), (400, 300), (700, 240))
STEMS = (
    stem(1, log(400, top_ob=300, top_ub=287), log(300, 11, top_ob=240, top_ub=230), profile=PROFILE),
    stem(2, log(500, top_ob=210, top_ub=200), species=1),
)
