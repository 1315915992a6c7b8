"""A program evaluated on arrays of rows. It mirrors jobun.run, operation for operation, so that the bits agree."""
