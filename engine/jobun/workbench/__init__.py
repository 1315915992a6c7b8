"""`jobun serve`: a local page over the library. The page holds the case and sends it with each request."""
