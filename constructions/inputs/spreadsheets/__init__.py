"""Tables as people save them: CSV in its many forms, .xlsx and .ods."""
