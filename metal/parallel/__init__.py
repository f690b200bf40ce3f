"""Spreads translation over processes or a cluster, with the same output as one process gives."""
