"""Tools for the editor of provisions: lint, test, diff, schema and init."""
