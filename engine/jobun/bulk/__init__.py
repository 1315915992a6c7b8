"""Many rows at once: tables in, the array kernel, tables out, and section sizing."""
