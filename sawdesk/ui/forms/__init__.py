"""The saw settings and the details of a job."""
