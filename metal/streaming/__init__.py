"""Input that is uncertain, unfinished or wanted at once: word graphs, incremental translation and deadlines."""
