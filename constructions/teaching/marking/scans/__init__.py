"""Marking pencil work from a scan or a photo: rectify it, find its lines, and check those."""
