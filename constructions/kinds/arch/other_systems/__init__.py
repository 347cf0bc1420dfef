"""The fixed, three-hinged, two-hinged and tied arch: influence lines and load cases."""
