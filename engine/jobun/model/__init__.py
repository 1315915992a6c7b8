"""Packs and case files as YAML holds them, checked for shape."""
