"""Can these conditions hold together? A proof that they cannot, a point at which they do, or no decision.

`space` says what the symbols can be. `algebra` turns trees into sympy, `regions` splits a condition into conjunctions,
`linear` and `refute` prove those empty, and `search` looks for a point where no proof is found.
"""
