"""What-if studies of a job."""
