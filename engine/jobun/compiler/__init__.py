"""Packs to programs: names, dimensions, uses and order."""
