"""Formulas, symbols and numbers in print.

`layout.layout` turns a formula into a tree of boxes, with its brackets settled. `mathml`, `typst`, `latex` and `plain`
each write that tree out and decide nothing about its meaning. `notation` gives the box of a symbol.
"""
