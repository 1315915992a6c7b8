"""Draws engine/jobun/typeset/brackets.ttf. Run this file to write it again.

A browser stretches brackets and radicals, and spaces fractions, only with a font that has a MATH table. This one holds
just those signs, so it is small enough to embed in every sheet. Letters and digits come from the reader's own fonts.
"""

import io
from pathlib import Path

from fontTools.fontBuilder import FontBuilder
from fontTools.otlLib.builder import buildMathTable
from fontTools.pens.ttGlyphPen import TTGlyphPen

PATH = Path(__file__).resolve().parents[2] / "engine/jobun/typeset/brackets.ttf"
AXIS, RULE = 255, 48
HEIGHTS = (920, 1200, 1500, 1800, 2100, 2450, 2900, 3500, 4300, 5400, 7000, 10000)
CONSTANTS = {
    "ScriptPercentScaleDown": 75,
    "ScriptScriptPercentScaleDown": 62,
    "AxisHeight": AXIS,
    "AccentBaseHeight": 480,
    "FlattenedAccentBaseHeight": 680,
    "SubscriptShiftDown": 200,
    "SubscriptTopMax": 370,
    "SubscriptBaselineDropMin": 10,
    "SuperscriptShiftUp": 380,
    "SuperscriptShiftUpCramped": 320,
    "SuperscriptBottomMin": 120,
    "SuperscriptBaselineDropMax": 280,
    "SubSuperscriptGapMin": 140,
    "SuperscriptBottomMaxWithSubscript": 380,
    "SpaceAfterScript": 50,
    "FractionNumeratorShiftUp": 520,
    "FractionNumeratorDisplayStyleShiftUp": 580,
    "FractionDenominatorShiftDown": 560,
    "FractionDenominatorDisplayStyleShiftDown": 620,
    "FractionNumeratorGapMin": 90,
    "FractionNumDisplayStyleGapMin": 110,
    "FractionRuleThickness": RULE,
    "FractionDenominatorGapMin": 90,
    "FractionDenomDisplayStyleGapMin": 110,
    "OverbarVerticalGap": 110,
    "OverbarRuleThickness": RULE,
    "OverbarExtraAscender": RULE,
    "RadicalVerticalGap": 90,
    "RadicalDisplayStyleVerticalGap": 130,
    "RadicalRuleThickness": RULE,
    "RadicalExtraAscender": 60,
    "RadicalKernBeforeDegree": 100,
    "RadicalKernAfterDegree": -380,
    "RadicalDegreeBottomRaisePercent": 60,
}


def parenthesis(low, high):
    """Each shape is its width and its outline, clockwise. A point of four numbers is a control point and an end."""
    wide = min(260 + (high - low) // 10, 620)
    tip, back, bend = wide - 40, 70, (high - low) // 5
    return wide, [
        (tip - 22, low),
        (back, low + bend, back, AXIS),
        (back, high - bend, tip - 22, high),
        (tip, high - 20),
        (back + 70, high - bend, back + 70, AXIS),
        (back + 70, low + bend, tip, low + 20),
    ]


def square(foot, head):
    def shape(low, high):
        top = [(300, high), (300, high - RULE), (150, high - RULE)] if head else [(150, high)]
        bottom = [(150, low + RULE), (300, low + RULE), (300, low)] if foot else [(150, low)]
        return 340, [(95, low), (95, high), *top, *bottom]

    return shape


def bar(low, high):
    return 280, [(115, low), (115, high), (165, high), (165, low)]


def radical(low, high):
    wide, hook = min(560 + (high - low) // 10, 880), low + min((high - low) // 2, 900)
    return wide, [
        (325, low),
        (135, hook - 80),
        (50, hook - 130),
        (35, hook - 100),
        (185, hook),
        (345, low + (hook - low) // 3),
        (wide - 36, high),
        (wide, high),
        (wide, high - RULE),
        (360, low),
    ]


SHAPES = {
    "()": parenthesis,
    "[]": square(True, True),
    "⌊⌋": square(True, False),
    "⌈⌉": square(False, True),
    "|": bar,
    "√": radical,
}


def glyph(wide, outline, mirrored):
    pen = TTGlyphPen(None)
    for at, numbers in enumerate(outline):
        points = [(wide - x if mirrored else x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]
        (pen.moveTo if at == 0 else pen.lineTo if len(points) == 1 else pen.qCurveTo)(*points)
    if outline:
        pen.closePath()
    return wide, pen.glyph()


def draw():
    glyphs = {".notdef": glyph(500, [], False), "space": glyph(250, [], False)}
    glyphs["macron"] = glyph(460, [(60, 560), (60, 560 + RULE), (460, 560 + RULE), (460, 560)], False)
    codes, variants = {32: "space", ord("¯"): "macron"}, {}
    for signs, shape in SHAPES.items():
        for mirrored, sign in enumerate(signs):
            sizes = [(f"u{ord(sign):04X}.{height}", height) for height in HEIGHTS]
            for name, height in sizes:
                glyphs[name] = glyph(*shape(AXIS - height // 2, AXIS + height // 2), mirrored)
            codes[ord(sign)], variants[sizes[0][0]] = sizes[0][0], sizes
    font = FontBuilder(1000, isTTF=True)
    font.setupGlyphOrder(list(glyphs))
    font.setupCharacterMap(codes)
    font.setupGlyf({name: drawn for name, (_, drawn) in glyphs.items()})
    font.setupHorizontalMetrics({name: (wide, getattr(drawn, "xMin", 0)) for name, (wide, drawn) in glyphs.items()})
    font.setupHorizontalHeader(ascent=780, descent=-220)
    font.setupNameTable({"familyName": "Jobun Brackets", "styleName": "Regular"}, mac=False)
    font.setupOS2(sTypoAscender=780, sTypoDescender=-220, usWinAscent=780, usWinDescent=220, sxHeight=450, fsType=0)
    font.setupPost(keepGlyphNames=False, underlineThickness=RULE)
    font.updateHead(created=3_850_000_000, modified=3_850_000_000)
    # Browsers drop a MATH table that says nothing about single glyphs, hence the accent's attachment.
    buildMathTable(font.font, constants=CONSTANTS, topAccentAttachments={"macron": 230}, vertGlyphVariants=variants)
    font.font.recalcTimestamp = False
    file = io.BytesIO()
    font.save(file)
    return file.getvalue()


if __name__ == "__main__":
    PATH.write_bytes(draw())
