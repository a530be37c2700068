"""Bytes as documents and as tables of text."""
