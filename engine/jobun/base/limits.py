"""Limits on what is read, all far above real use. The manual's case file page lists them."""

YAML_BYTES = 2_000_000
YAML_DEPTH = 32
YAML_VALUES = 200_000  # after aliases are expanded
PACK_FILES = 500
FORMULA_LENGTH = 2_000
FORMULA_DEPTH = 100
VALUE_LENGTH = 200
LIST_ITEMS = 1_000
ITEMS_IN_ALL = 100_000
LOADS = 2_000
NODES = 20_000  # symbols of a pack, once its uses are written out
CALL_DEPTH = 30_000  # a chain of clauses, or of items that read their neighbours, recurses for each link
