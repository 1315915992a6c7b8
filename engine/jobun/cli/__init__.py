"""The commands: thin shells over the library."""
