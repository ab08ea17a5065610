"""`python -m sawdesk`."""

import sys

from sawdesk.cli import main

sys.exit(main())
