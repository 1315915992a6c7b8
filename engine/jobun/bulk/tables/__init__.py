"""Tables as people have them: CSV, TSV, xlsx and Parquet in; CSV, xlsx and Parquet out."""
