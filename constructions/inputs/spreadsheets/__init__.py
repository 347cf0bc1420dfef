"""Tables as people save them: CSV in its many forms, and .xlsx."""
