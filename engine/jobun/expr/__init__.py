"""Formulas as trees that keep their written form."""
