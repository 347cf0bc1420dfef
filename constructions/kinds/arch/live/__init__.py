"""Plates drawn a second time, with handles, when a live page is asked for."""
