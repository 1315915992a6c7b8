"""Running a program on inputs, and recording what was done."""
