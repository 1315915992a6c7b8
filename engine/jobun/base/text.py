"""Texts in English and Japanese."""

LANGUAGES = ("en", "ja")

Text = dict[str, str]


def say(text: Text | None, lang: str = "en") -> str:
    """The text in `lang`, or in the language that it has."""
    if not text:
        return ""
    return text.get(lang) or next(iter(text.values()))
