"""Comparing two packs by what they mean: `meaning` for formulas, `compare` for packs, `cases` for its effect."""
