"""Checking the tables that every arch may have."""
